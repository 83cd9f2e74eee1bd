import type { EnumDeclaration, EnumValue } from "@x/core";
import { comment, describe } from "./comments.js";
import type { Place } from "./context.js";
import { writeType } from "./definitions.js";
import { claimNames, namePart } from "./names.js";
import { alignRows, call, quote, tallCall } from "./syntax.js";
import { withMessage } from "./types.js";

export function writeEnum({ file, name }: Place, declaration: EnumDeclaration): void {
  const { values } = declaration;
  const requests = values.map((each) => ({
    meta: each.meta,
    path: declaration.path,
    text: String(each.value),
    wanted: name + constantName(each),
  }));
  const constants = claimNames(file.names.scope, requests, file.diagnostics);
  const isNumeric = values.every(({ value }) => typeof value === "number");
  const isMixed = !isNumeric && values.some(({ value }) => typeof value === "number");
  const isWhole = values.every(({ value }) => Number.isSafeInteger(value));
  const note = isMixed ? [`A ${name} holds the JSON text of a string or a number.`] : [];
  const maker = isMixed ? "zxMixedEnum" : "zxEnum";
  const isLong = constants.join("").length > 60;
  const codec = isLong ? tallCall(maker, constants) : call(maker, ...constants);
  writeType(file, {
    name,
    doc: describe(declaration, file.settings, note),
    type: isWhole ? "int64" : isNumeric ? "float64" : "string",
    keyForm: isMixed || isWhole ? "number" : isNumeric ? undefined : "string",
    codec: withMessage(codec, declaration.message),
  });

  const spell = ({ value }: EnumValue): string =>
    isNumeric ? String(value) : quote(isMixed ? JSON.stringify(value) : String(value));
  const rows = values.map((each, i) => ({
    comment: comment(describe(each, file.settings)),
    cells: [constants[i] as string, name, `= ${spell(each)}`],
  }));
  file.types.blank().block("const (", () => file.types.lines(alignRows(rows)), ")");
}

function constantName({ name, value }: EnumValue): string {
  if (name === undefined && typeof value === "number") {
    return String(value).replace(/-/g, "Minus").replace(".", "Point").replace("+", "");
  }
  const text = name ?? String(value);
  return namePart(text) || (text === "" ? "Empty" : symbolsName(text));
}

const symbols: Readonly<Record<string, string>> = {
  "!": "Not",
  "%": "Percent",
  "&": "And",
  "*": "Star",
  "+": "Plus",
  "-": "Minus",
  ".": "Dot",
  "/": "Slash",
  "<": "Less",
  "=": "Equal",
  ">": "Greater",
  "|": "Or",
};

function symbolsName(text: string): string {
  return Array.from(text, (char) => symbols[char] ?? `U${char.codePointAt(0)?.toString(16)}`).join(
    "",
  );
}
