import type { AliasDeclaration, StringType } from "@x/core";
import type { PrismaSettings } from "../options.js";
import { forZod } from "./output.js";

const DIGITS = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

/** A decimal travels as text, which is also what the client's `Decimal` gives `JSON.stringify`. */
const DECIMAL_TEXT: StringType = {
  kind: "string",
  checks: [{ kind: "pattern", pattern: { source: DIGITS.source, flags: "" } }],
};

/** Knows the client's `Decimal` by its tag, so that the model schemas load without the client. */
const IS_DECIMAL = '(value) => Object.prototype.toString.call(value) === "[object Decimal]"';

export function decimalDeclaration(
  name: string,
  { useInstanceOfForDecimal }: PrismaSettings,
  takesNumbers = false,
): AliasDeclaration {
  const members = [
    ...(takesNumbers ? ["z.number()"] : []),
    `z.string().regex(${DIGITS})`,
    `z.custom(${IS_DECIMAL})`,
  ];
  const object = "{ d: number[]; e: number; s: number; toFixed(places?: number): string }";
  const meta = useInstanceOfForDecimal
    ? { code: "z.instanceof(Prisma.Decimal)", type: "Prisma.Decimal" }
    : {
        code: `z.union([\n${members.map((each) => `\t${each},\n`).join("")}], "Expected a decimal")`,
        type: `${takesNumbers ? "number | " : ""}string | ${object}`,
      };
  return { kind: "alias", name, path: name, type: DECIMAL_TEXT, ...forZod(meta) };
}
