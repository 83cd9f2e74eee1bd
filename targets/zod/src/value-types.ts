import type { Body, Declaration, Slot, Traits, Type } from "@x/core";
import type { Scope } from "./scope.js";
import { block, propertyKey, scalar } from "./syntax.js";

// TypeScript types of values, for the places where they cannot be inferred from a schema.

export interface Side {
  readonly scope: Scope;
  readonly name: "input" | "output";
  /** The name of a declaration's type, where going through its schema would be circular. */
  nameOf?(declaration: Declaration): string | undefined;
}

const NEVER_TYPES: Readonly<Record<string, string>> = {
  undefined: "undefined",
  void: "void",
  symbol: "symbol",
  nan: "number",
  function: "(...args: never[]) => unknown",
  file: "z.output<z.ZodFile>",
};

export function valueType(type: Type, side: Side): string {
  return withTraits(bareType(type, side), type);
}

export function bodyType(body: Body, side: Side): string {
  return withTraits(bareBody(body, side), body);
}

function withTraits(text: string, { orUndefined }: Traits): string {
  return orUndefined ? `${text} | undefined` : text;
}

function grouped(text: string): string {
  return /^[\w.]+$/.test(text) ? text : `(${text})`;
}

function mayBeAbsent(slot: Slot, side: Side): boolean {
  return slot.default === undefined ? slot.optional : side.name === "input";
}

function slotType(slot: Slot, side: Side): string {
  return withTraits(
    bareType(slot.type, side),
    mayBeAbsent(slot, side) ? { orUndefined: true } : {},
  );
}

function bareType(type: Type, side: Side): string {
  const { scope } = side;
  const of = (inner: Type): string => valueType(inner, side);
  const [modifier, prefix] = type.readonly ? ["readonly ", "Readonly"] : ["", ""];
  switch (type.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "null":
      return type.kind;
    case "integer":
      return "number";
    case "date":
      return scope.global("Date");
    case "bytes":
      return scope.global(type.jsType ?? "Uint8Array");
    case "unknown":
      return type.jsType === "json" ? "z.core.util.JSONType" : (type.jsType ?? "unknown");
    case "parameter":
      return "unknown";
    case "never":
      return grouped(NEVER_TYPES[type.jsType ?? ""] ?? "never");
    case "literal":
      return type.bigint ? `${type.value}n` : scalar(type.value);
    case "array":
      return `${modifier}${grouped(of(type.item))}[]`;
    case "set":
      return `${scope.global(`${prefix}Set`)}<${of(type.item)}>`;
    case "map":
      return `${scope.global(`${prefix}Map`)}<${of(type.key)}, ${of(type.value)}>`;
    case "tuple": {
      const items = type.items.map((item) =>
        mayBeAbsent(item, side) ? `${grouped(slotType(item, side))}?` : of(item.type),
      );
      if (type.rest) items.push(`...${grouped(of(type.rest))}[]`);
      return `${modifier}[${items.join(", ")}]`;
    }
    case "record": {
      const { kind } = scope.plan.lookup.resolve(type.key);
      const isPartial = !type.exhaustive && (kind === "enum" || kind === "literal");
      return `{ ${modifier}[key in ${of(type.key)}]${isPartial ? "?" : ""}: ${of(type.value)} }`;
    }
    case "nullable":
      return `${of(type.inner)} | null`;
    case "catch":
      return of(type.inner);
    case "ref": {
      const declaration = scope.plan.lookup.declaration(type);
      const exported = scope.plan.exported(declaration);
      if (!exported) return bodyType(declaration, side);
      return side.nameOf?.(declaration) ?? `z.${side.name}<typeof ${scope.constant(exported)}>`;
    }
  }
}

function bareBody(body: Body, side: Side): string {
  switch (body.kind) {
    case "alias":
      return valueType(body.type, side);
    case "enum":
      return body.values.map(({ value }) => scalar(value)).join(" | ");
    case "union":
      return body.members.map(({ type }) => valueType(type, side)).join(" | ");
    case "object": {
      const modifier = body.readonly ? "readonly " : "";
      const lines = body.fields.map((field) => {
        const mark = mayBeAbsent(field, side) ? "?" : "";
        return `${modifier}${propertyKey(field.key)}${mark}: ${slotType(field, side)};`;
      });
      const { unknownKeys } = body;
      if (typeof unknownKeys !== "string") {
        // An index signature must also cover the fields.
        const rest = lines.length > 0 ? "unknown" : valueType(unknownKeys, side);
        lines.push(`${modifier}[key: string]: ${rest};`);
      }
      return block("{", lines, "}");
    }
  }
}
