import type { Field, ObjectBody } from "../model/declarations.js";
import type { Type } from "../model/types.js";
import { keyStep } from "../model/visit.js";

type Intersect = (left: Type, right: Type, step: string) => Type;

/** With `isTolerant`, one side's strictness yields to the keys that the other side takes. */
export function mergeObjects(
  left: ObjectBody,
  right: ObjectBody,
  isTolerant: boolean,
  intersect: Intersect,
): ObjectBody {
  const rightFields = new Map(right.fields.map((field) => [field.key, field]));
  const leftKeys = new Set(left.fields.map(({ key }) => key));
  const alone = (field: Field, { unknownKeys }: ObjectBody): Field => {
    if (unknownKeys === "strip" || (unknownKeys === "reject" && isTolerant)) return field;
    if (unknownKeys !== "reject") {
      return { ...field, type: intersect(field.type, unknownKeys, keyStep(field.key)) };
    }
    return { ...field, type: { kind: "never" } };
  };
  const fields = [
    ...left.fields.map((field) => {
      const other = rightFields.get(field.key);
      return other ? mergeFields(field, other, intersect) : alone(field, right);
    }),
    ...right.fields.filter(({ key }) => !leftKeys.has(key)).map((field) => alone(field, left)),
  ];
  const unknownKeys = mergeUnknownKeys(left, right, isTolerant, intersect);
  const checksProto = typeof unknownKeys !== "string" && (left.checksProto || right.checksProto);
  const dropsProto = unknownKeys === "reject" && (left.dropsProto || right.dropsProto);
  return {
    kind: "object",
    fields,
    unknownKeys,
    ...(checksProto && { checksProto }),
    ...(dropsProto && { dropsProto }),
  };
}

function mergeFields(left: Field, right: Field, intersect: Intersect): Field {
  const { default: _left, alwaysInOutput: _always, ...rest } = { ...right, ...left };
  const defaults = [left.default, right.default].filter((value) => value !== undefined);
  const mayBeAbsent =
    [left, right].every((side) => side.optional || side.default !== undefined) &&
    new Set(defaults.map((value) => JSON.stringify(value))).size < 2;
  const optional = mayBeAbsent && left.optional && right.optional;
  return {
    ...rest,
    type: intersect(left.type, right.type, keyStep(left.key)),
    optional,
    ...(mayBeAbsent && defaults.length > 0 && { default: defaults[0] }),
    ...(optional && (left.alwaysInOutput || right.alwaysInOutput) && { alwaysInOutput: true }),
  };
}

function mergeUnknownKeys(
  { unknownKeys: left }: ObjectBody,
  { unknownKeys: right }: ObjectBody,
  isTolerant: boolean,
  intersect: Intersect,
): ObjectBody["unknownKeys"] {
  if (left === "reject" || right === "reject") {
    return !isTolerant ? "reject" : left === "reject" ? right : left;
  }
  if (left === "strip" || right === "strip") return left === "strip" ? right : left;
  return intersect(left, right, "[]");
}
