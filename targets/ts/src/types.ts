import type {
  Declaration,
  EnumDeclaration,
  LiteralType,
  NeverType,
  RecordType,
  RefType,
  Resolved,
  TemplateChoice,
  TupleType,
  Type,
} from "@x/core";
import { containsWithoutObject } from "./cycles.js";
import type { FileScope } from "./scope.js";
import { quote, scalar, templateText, typeArguments } from "./syntax.js";

/** Where a type is written. */
interface Place {
  readonly file: FileScope;
  /** The alias being written, if it contains itself, which TypeScript allows only through some types. */
  readonly recursiveAlias?: Declaration;
  /** The references that are being spelt out, so that a recursive one ends. */
  readonly expanding?: readonly string[];
}

export const JSON_VALUE = "JsonValue";

export function typeText(type: Type, at: Place): string {
  return alternatives(type, at).join(" | ");
}

/** The members of the union that `type` is. Most types have one. */
export function alternatives(type: Type, at: Place): string[] {
  return unionOf([...definedAlternatives(type, at), ...(type.orUndefined ? ["undefined"] : [])]);
}

export function unionOf(members: readonly string[]): string[] {
  const top = ["any", "unknown"].find((each) => members.includes(each));
  const distinct = [...new Set(members)].filter((each) => each !== "never");
  return top === undefined && distinct.length > 0 ? distinct : [top ?? "never"];
}

/** Hands `readonly` down from a wrapper or a union to the type inside it. */
export function frozenIf(readonly: boolean | undefined, type: Type): Type {
  return readonly ? { ...type, readonly } : type;
}

function definedAlternatives(type: Type, at: Place): string[] {
  const { file } = at;
  const collection = (name: string, ...parts: Type[]): string[] => [
    file.global(type.readonly ? `Readonly${name}` : name) +
      typeArguments(parts.map((part) => typeText(part, at))),
  ];
  const modifier = type.readonly ? "readonly " : "";
  switch (type.kind) {
    case "string":
      return [type.template ? templateType(type.template) : "string"];
    case "number":
    case "integer":
      return ["number"];
    case "bigint":
    case "boolean":
    case "null":
      return [type.kind];
    case "date":
      return [file.global("Date")];
    case "bytes":
      if (type.jsType) return [file.global(type.jsType)];
      return [`${file.global("Uint8Array")}<${file.global("ArrayBuffer")}>`];
    case "unknown":
      // The type of a z.custom() cannot be seen, and only `any` agrees with whatever it is.
      if (type.unenforced?.some(({ code }) => code === "custom-type")) return ["any"];
      return [
        type.jsType === "json" ? file.helper(JSON_VALUE, JSON_VALUE) : (type.jsType ?? "unknown"),
      ];
    case "never":
      return [typeBeyondJson(type, file)];
    case "literal":
      return [literalText(type, file, (ref) => file.type(ref))];
    case "array":
      return [`${modifier}${operand(alternatives(type.item, at))}[]`];
    case "tuple":
      return [modifier + tupleType(type, at)];
    case "set":
      return collection("Set", type.item);
    case "map":
      return collection("Map", type.key, type.value);
    case "record":
      return [recordType(type, at)];
    case "nullable":
      return [...alternatives(frozenIf(type.readonly, type.inner), at), "null"];
    case "catch":
      return alternatives(frozenIf(type.readonly, type.inner), at);
    case "parameter":
      return [wrapIf(type.readonly, "Readonly", file.parameter(type.name), file)];
    case "ref":
      return type.readonly ? readonlyReference(type, at) : [reference(type, at)];
  }
}

export function reference(ref: RefType, at: Place, name = at.file.type(ref)): string {
  return name + typeArguments(Object.values(ref.arguments ?? {}).map((each) => typeText(each, at)));
}

/** `Readonly<T>` leaves a set or a map writable, so those are spelt out. */
function readonlyReference(ref: RefType, at: Place): string[] {
  const { file, recursiveAlias, expanding = [] } = at;
  // TypeScript cannot make a type readonly while it is still defining it.
  if (recursiveAlias && containsWithoutObject(ref, recursiveAlias, file.lookup)) {
    return [reference(ref, at)];
  }
  const kinds = leavesOf(ref, file).map(({ kind }) => kind);
  const key = `${ref.module}\n${ref.name}`;
  if ((kinds.includes("set") || kinds.includes("map")) && !expanding.includes(key)) {
    const shape = file.lookup.resolve(ref);
    const members =
      shape.kind === "union" ? shape.members.map(({ type }) => type) : [shape as Type];
    const inside = { ...at, expanding: [...expanding, key] };
    return members.flatMap((member) => alternatives(frozenIf(true, member), inside));
  }
  const isMutable = kinds.some((kind) => ["object", "array", "tuple", "record"].includes(kind));
  return [wrapIf(isMutable, "Readonly", reference(ref, at), file)];
}

/** What a value of `type` can be, through names, unions and wrappers. */
function leavesOf(type: Type, file: FileScope): Resolved[] {
  const shape = file.lookup.resolve(type);
  if (shape.kind === "union") return shape.members.flatMap((each) => leavesOf(each.type, file));
  return "inner" in shape ? leavesOf(shape.inner, file) : [shape];
}

function wrapIf(
  wanted: boolean | undefined,
  utility: string,
  text: string,
  file: FileScope,
): string {
  return wanted ? `${file.global(utility)}<${text}>` : text;
}

/** A type that `[]` or `?` can follow. */
function operand(members: readonly string[]): string {
  const text = members.join(" | ");
  return members.length > 1 || text.startsWith("readonly ") ? `(${text})` : text;
}

/** The members of an optional place's type. Its question mark implies `undefined`. */
export function optionalAlternatives(type: Type, at: Place): string[] {
  const members = alternatives(type, at);
  if (at.file.settings.explicitUndefined || members.length === 1) return members;
  return members.filter((each) => each !== "undefined");
}

function tupleType({ items, rest }: TupleType, at: Place): string {
  const lastRequired = items.findLastIndex(({ optional }) => !optional);
  // Only behind a label does TypeScript put off a recursive list in an optional item or the rest.
  const needsLabel = (type: Type): boolean =>
    "inner" in type
      ? needsLabel(type.inner)
      : at.recursiveAlias !== undefined && (type.kind === "array" || type.kind === "tuple");
  const parts = items.map(({ type }, i) => {
    if (i <= lastRequired) return typeText(type, at);
    const members = optionalAlternatives(type, at);
    return needsLabel(type) ? `item${i}?: ${members.join(" | ")}` : `${operand(members)}?`;
  });
  if (rest)
    parts.push(`...${needsLabel(rest) ? "rest: " : ""}${operand(alternatives(rest, at))}[]`);
  return `[${parts.join(", ")}]`;
}

function recordType(record: RecordType, at: Place): string {
  const { file } = at;
  const { kind } = file.lookup.resolve(record.key);
  const isPartial = (kind === "enum" || kind === "literal") && !record.exhaustive;
  const key = typeText(record.key, at);
  const value = typeText(record.value, at);
  if (at.recursiveAlias) {
    const signature =
      key === "string" || key === "number"
        ? `[key: ${key}]`
        : `[${file.helper("mapped key", "Key")} in ${key}]${isPartial ? "?" : ""}`;
    return `{ ${record.readonly ? "readonly " : ""}${signature}: ${value} }`;
  }
  const whole = `${file.global("Record")}<${key}, ${value}>`;
  return wrapIf(record.readonly, "Readonly", wrapIf(isPartial, "Partial", whole, file), file);
}

/** As a type or as a value, which differ only in how `nameOf` imports the enum. */
export function literalText(
  literal: LiteralType,
  file: FileScope,
  nameOf: (ref: RefType) => string,
): string {
  if (literal.bigint) return `${literal.value}n`;
  if (!literal.enum || file.settings.enumType !== "enum") return scalar(literal.value);
  let ref = literal.enum;
  let owner = file.lookup.declaration(ref);
  // An alias of an enum has no members of its own.
  while (owner.kind === "alias" && owner.type.kind === "ref") {
    ref = owner.type;
    owner = file.lookup.declaration(ref);
  }
  const { values } = owner as EnumDeclaration;
  const index = values.findIndex(({ value }) => value === literal.value);
  return `${nameOf(ref)}.${file.names.members(owner as EnumDeclaration)[index]}`;
}

function templateType(places: readonly (readonly TemplateChoice[])[]): string {
  const parts = places.map((choices) => {
    const [first] = choices;
    if (choices.length === 1 && typeof first === "string") return templateText(first);
    const members = choices.map((each) => (typeof each === "string" ? quote(each) : each.any));
    return `\${${unionOf(members).join(" | ")}}`;
  });
  return `\`${parts.join("")}\``;
}

function typeBeyondJson({ jsType }: NeverType, file: FileScope): string {
  switch (jsType) {
    case "nan":
      return "number";
    case "function":
      return "((...args: never[]) => unknown)";
    case "file":
      return file.global("File");
    default:
      return jsType ?? "never";
  }
}
