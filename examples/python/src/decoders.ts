import type { Declaration, Field, Json, Module, NumberCheck, StringCheck, Type } from "@x/core";
import { type CodeWriter, compilePattern } from "@x/kit";
import type { Names } from "./names.js";

interface Scope {
  readonly out: CodeWriter;
  readonly names: Names;
  readonly module: Module;
  comment(subject: Declaration | Field): void;
}

/** JSON's spelling of a string, a number or a list of them is Python's too. */
const quote = JSON.stringify;

function constant(value: Json): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return quote(value);
  if (Array.isArray(value)) return `[${value.map(constant).join(", ")}]`;
  const entries = Object.entries(value).map(([key, item]) => `${quote(key)}: ${constant(item)}`);
  return `{${entries.join(", ")}}`;
}

export function writeDeclaration(declaration: Declaration, scope: Scope): void {
  const { out, names, module, comment } = scope;
  const assign = `${names.type(module.name, declaration.name)} =`;
  out.blank();
  comment(declaration);
  if (declaration.kind !== "object") {
    out.line(`${assign} ${bodyDecoder(declaration, scope)}`);
    return;
  }
  const { fields, unknownKeys } = declaration;
  const others = typeof unknownKeys === "string" ? quote(unknownKeys) : decoder(unknownKeys, scope);
  out.line(`${assign} z.struct(`).indented(() => {
    for (const field of fields) {
      comment(field);
      out.line(`z.Field(${quote(field.key)}, ${decoder(field.type, scope)}${presence(field)}),`);
    }
    out.line(`others=${others},`);
  });
  out.line(")");
}

function presence(field: Field): string {
  const absent = field.optional ? ", z.OMIT" : "";
  const fallback = field.default === undefined ? absent : `, ${constant(field.default)}`;
  return fallback + (field.dropInvalid ? ", drop_invalid=True" : "");
}

function bodyDecoder(body: Exclude<Declaration, { kind: "object" }>, scope: Scope): string {
  if (body.kind === "alias") return decoder(body.type, scope);
  if (body.kind === "enum") return `z.one_of(${constant(body.values.map(({ value }) => value))})`;
  const members = body.members.map(({ type, tagValues = [], whenTagAbsent }) => {
    const tags = [...tagValues.map(constant), ...(whenTagAbsent ? ["z.OMIT"] : [])].join(", ");
    return body.tag === undefined ? decoder(type, scope) : `([${tags}], ${decoder(type, scope)})`;
  });
  if (body.tag !== undefined) return `z.tagged(${quote(body.tag)}, ${members.join(", ")})`;
  return `z.union(${members.join(", ")}${body.exclusive ? ", exclusive=True" : ""})`;
}

function decoder(type: Type, scope: Scope): string {
  switch (type.kind) {
    case "string":
    case "number":
    case "integer":
      return `z.${type.kind}(${type.checks.map(check).join(", ")})`;
    case "array":
      return `z.array(${[decoder(type.item, scope), ...type.checks.map(check)].join(", ")})`;
    case "boolean":
      return "z.one_of([True, False])";
    case "null":
      return "z.one_of([None])";
    case "literal":
      return `z.one_of([${constant(type.value)}])`;
    case "never":
      return "z.one_of([])";
    case "unknown":
      return type.jsType === "json" ? "z.json_value" : "z.unknown";
    case "record":
      return `z.record(${decoder(type.key, scope)}, ${decoder(type.value, scope)})`;
    case "nullable":
      return `z.nullable(${decoder(type.inner, scope)})`;
    case "catch":
      return `z.catch(${decoder(type.inner, scope)}, ${constant(type.value)})`;
    case "ref": {
      const name = scope.names.type(type.module, type.name);
      if (type.module !== scope.module.name) return `${scope.names.module(type.module)}.${name}`;
      // Only a member of a cycle can be used before it is declared.
      const { cycle } = scope.module.declarations.find((each) => each.name === type.name) ?? {};
      return cycle === undefined ? name : `(lambda value: ${name}(value))`;
    }
    default:
      throw new Error(`weaken() should have replaced the ${type.kind}.`);
  }
}

function check(each: StringCheck | NumberCheck): string {
  if (each.kind === "pattern") {
    const compiled = compilePattern(each.pattern);
    if ("unsupported" in compiled) throw new Error("lowerChecks() should have dropped a pattern.");
    const tables = compiled.automata.map((table) => ({
      ...table,
      accepting: table.accepting.map(Number),
    }));
    return `z.pattern(${quote(each.format ?? `/${each.pattern.source}/`)}, ${quote(tables)})`;
  }
  const kind = "inclusive" in each && !each.inclusive ? `${each.kind}Exclusive` : each.kind;
  return `z.check(${quote(kind)}, ${quote("value" in each && each.value)})`;
}
