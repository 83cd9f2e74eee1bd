import type { Declaration, EnumBody, Field, Member, ObjectBody, UnionBody } from "@x/core";
import { annotate } from "./annotations.js";
import { PROTO } from "./records.js";
import { anyOf, type Schema, type Scope } from "./schema.js";
import { isRequired, orAnything, otherKeys, slotSchema, typeSchema } from "./types.js";

export function declarationSchema(declaration: Declaration, scope: Scope): Schema {
  return annotate(bodySchema(declaration, scope), declaration, scope);
}

function bodySchema(body: Declaration, scope: Scope): Schema {
  switch (body.kind) {
    case "object":
      return objectSchema(body, scope);
    case "enum":
      return enumSchema(body, scope);
    case "union":
      return unionSchema(body, scope);
    case "alias":
      return typeSchema(body.type, scope);
  }
}

function objectSchema(object: ObjectBody, scope: Scope): Schema {
  const { fields, unknownKeys, checksProto, dropsProto } = object;
  const named = fields.filter(({ key }) => key !== PROTO.key);
  const proto = fields.find(({ key }) => key === PROTO.key);
  const required = fields.filter(isRequired).map(({ key }) => key);
  return {
    type: "object",
    properties: Object.fromEntries(named.map((field) => [field.key, fieldSchema(field, scope)])),
    required: required.length > 0 ? required : undefined,
    ...(unknownKeys === "reject" && { additionalProperties: false }),
    ...(typeof unknownKeys !== "string" && otherKeys(unknownKeys, scope, checksProto)),
    ...(dropsProto && { patternProperties: { [PROTO.pattern]: true } }),
    ...(proto && { patternProperties: { [PROTO.pattern]: fieldSchema(proto, scope) } }),
  };
}

function fieldSchema(field: Field, scope: Scope): Schema {
  const schema = field.dropInvalid
    ? { ...orAnything(typeSchema(field.type, scope)), default: field.default }
    : slotSchema(field, scope);
  return annotate(schema, field, scope);
}

function enumSchema({ values }: EnumBody, scope: Scope): Schema {
  const [type, otherType] = new Set(values.map(({ value }) => typeof value));
  const described = values.map((each) => annotate({ const: each.value }, each, scope));
  return {
    type: otherType ? undefined : type,
    ...(described.some((schema) => Object.keys(schema).length > 1)
      ? { anyOf: described }
      : { enum: values.map(({ value }) => value) }),
  };
}

function unionSchema(union: UnionBody, scope: Scope): Schema {
  const { members, tag, exclusive, fallbackTag, ...rest } = union;
  if (fallbackTag !== undefined) {
    const tagValues = members.flatMap((member) => member.tagValues ?? []);
    const whenTagAbsent = members.some((member) => member.whenTagAbsent) || undefined;
    const isSelected = withTag({}, { tagValues, whenTagAbsent }, fallbackTag);
    return anyOf([
      unionSchema({ ...rest, members, tag: fallbackTag }, scope),
      { not: isSelected, allOf: [unionSchema({ ...rest, members }, scope)] },
    ]);
  }
  const schemas = members.map((member) => {
    const schema = typeSchema(member.type, scope);
    const isPlain = tag === undefined || holdsItsTag(member, tag, scope);
    return annotate(isPlain ? schema : withTag(schema, member, tag), member, scope);
  });
  return (exclusive || tag !== undefined) && schemas.length > 1
    ? { oneOf: schemas }
    : anyOf(schemas);
}

/** A member whose tag has a default or a catch takes documents that the tag does not send to it. */
function holdsItsTag({ type, tagValues = [] }: Member, tag: string, { lookup }: Scope): boolean {
  const object = lookup.resolve(type);
  const field = object.kind === "object" ? object.fields.find(({ key }) => key === tag) : undefined;
  if (!field || !isRequired(field)) return false;
  const shape = lookup.resolve(field.type);
  return (
    (shape.kind === "enum" ? shape.values.length : shape.kind === "literal" ? 1 : -1) ===
    tagValues.length
  );
}

function withTag(
  schema: Schema,
  { tagValues = [], whenTagAbsent }: Partial<Member>,
  tag: string,
): Schema {
  return {
    type: "object",
    properties: { [tag]: tagValues.length > 0 && { enum: tagValues } },
    required: whenTagAbsent ? undefined : [tag],
    allOf: [schema],
  };
}
