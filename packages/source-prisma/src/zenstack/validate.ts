import { messageOf } from "@x/core";
import type { DataField } from "@zenstackhq/language/ast";
import type { RowRules } from "../database.js";
import { condition } from "./conditions.js";
import { argumentOf, type Holder, literalOf, typeNameOf, type ZModel } from "./schema.js";

const TYPESCRIPT: Readonly<Record<string, string>> = {
  String: "string",
  Boolean: "boolean",
  Int: "number",
  Float: "number",
  BigInt: "bigint",
};

/** A model's `@@validate` rules, its inherited ones among them. */
export function readRowRules(holder: Holder, schema: ZModel): RowRules | undefined {
  const used = new Set<DataField>();
  const rules = schema.attributesOf(holder).filter(({ decl }) => decl.$refText === "@@validate");
  const calls = rules.map((attribute) => {
    try {
      const [test, message, path] = ["value", "message", "path"].map((name, i) =>
        argumentOf(attribute, name, i),
      );
      if (!test) throw new Error("It has no condition.");
      const code = condition(test, { schema, holder, row: "value", used });
      const error = literalOf(message) ?? `Expected ${test.$cstNode?.text.replace(/\s+/g, " ")}`;
      const at = path ? `, path: ${JSON.stringify([literalOf(path)].flat())}` : "";
      return `.refine(\n\t(value) => ${code},\n\t{ error: ${JSON.stringify(String(error))}${at} },\n)`;
    } catch (thrown) {
      const place = schema.placeOf(attribute, holder.name);
      schema.problems.error("invalid-attribute", place, `In @@validate: ${messageOf(thrown)}`);
      return "";
    }
  });
  if (calls.length === 0) return undefined;
  const members = [...used].map(
    (field) => `${field.name}?: ${typeOf(field, schema)} | null | undefined`,
  );
  return {
    chain: calls.join(""),
    rule: `the @@validate rules of ${holder.name}`,
    rowType: `{ ${[...members, "[key: string]: unknown"].join("; ")} }`,
  };
}

function typeOf(field: DataField, schema: ZModel): string {
  const name = typeNameOf(field);
  // A stored type has a TypeScript type of its own name. Dates and decimals only go into Number().
  const type = schema.holders.has(name)
    ? name
    : schema.enums.has(name)
      ? "string"
      : (TYPESCRIPT[name] ?? "unknown");
  return field.type.array ? `${type}[]` : type;
}
