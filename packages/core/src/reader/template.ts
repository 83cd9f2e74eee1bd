import type * as zod from "zod/v4/core";
import type { StringType, TemplateChoice } from "../model/types.js";
import { type DefOf, defOf, internalsOf, isSchema, type Schema, wrappedBy } from "./schema.js";
import { patternOf } from "./string-checks.js";

export function readTemplate(schema: Schema, def: DefOf<"template_literal">): StringType {
  const pattern = patternOf((schema as zod.$ZodTemplateLiteral)._zod.pattern);
  return { kind: "string", checks: [{ kind: "pattern", pattern }], template: placesOf(def) };
}

function placesOf({ parts }: DefOf<"template_literal">): TemplateChoice[][] {
  return parts.flatMap((part) => {
    if (!isSchema(part)) return [[textOf(part)]];
    const def = defOf(part);
    return def.type === "template_literal" ? placesOf(def) : [choicesOf(part)];
  });
}

function textOf(value: unknown): string {
  return value === undefined ? "" : String(value);
}

function choicesOf(schema: Schema): TemplateChoice[] {
  const def = defOf(schema);
  const { values } = internalsOf(schema);
  if (values) return [...values].map(textOf);
  switch (def.type) {
    case "number":
    case "bigint":
      return [{ any: def.type }];
    case "boolean":
      return ["true", "false"];
    case "optional":
      return [...choicesOf(def.innerType), ""];
    case "nullable":
      return [...choicesOf(def.innerType), "null"];
    case "union":
      return def.options.flatMap(choicesOf);
    default: {
      const inner = wrappedBy(schema);
      return inner ? choicesOf(inner) : [{ any: "string" }];
    }
  }
}
