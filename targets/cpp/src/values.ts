import {
  type EnumDeclaration,
  type Field,
  fitValue,
  type Json,
  type JsonObject,
  mapType,
  type RefType,
  type Slot,
  type TupleType,
  type Type,
  type UnionDeclaration,
} from "@x/core";
import { mentionsCycle, startsAsDefault } from "./cycles.js";
import { pairsOf } from "./integers.js";
import type { Layout } from "./layout.js";
import type { Scope } from "./scope.js";
import { isSynonym } from "./shapes.js";
import {
  braces,
  type Code,
  call,
  flat,
  integerLiteral,
  numberLiteral,
  scalarLiteral,
  stringLiteral,
} from "./syntax.js";
import { from, mayBeAbsent, spell, spellField, spellItem, typeOfLiteral } from "./types.js";

// Zod does not check defaults and fallbacks, so they are C++ expressions and never decoded. Each
// has its type, or is a bare literal that converts to it.

/** `value` has the shape of `type`. */
export function expressionOf(type: Type, value: Json, at: Scope, isHeld = true): Code {
  const spelt = (): Code => spell(type, at, isHeld);
  const itemOf = (inner: Type, item: Json): Code => expressionOf(inner, item, at, false);
  switch (type.kind) {
    case "string": {
      const text = value as string;
      const size = String(new TextEncoder().encode(text).length);
      return text.includes("\0") ? call(spelt(), [stringLiteral(text), size]) : stringLiteral(text);
    }
    case "number":
      return numberLiteral(value as number);
    case "integer":
    case "bigint":
      if (at.widthOf(type)) return integerLiteral(BigInt(value as number | string));
      return call(spelt(), [stringLiteral(value as string)]);
    case "boolean":
    case "null":
      return scalarLiteral(value as boolean | null);
    case "date":
      return call(spelt(), [`std::chrono::milliseconds(${Date.parse(value as string)})`]);
    case "bytes":
      return braces(
        spelt(),
        Array.from(atob(value as string), (byte) => String(byte.charCodeAt(0))),
      );
    case "unknown": {
      const text = stringLiteral(JSON.stringify(value));
      return call(at.settings.skipSerialize ? spelt() : `${flat(spelt())}::parse`, [text]);
    }
    case "never":
      return call(spelt());
    case "literal":
      return expressionOf(typeOfLiteral(type), value, at, isHeld);
    case "array":
    case "set":
      return braces(
        spelt(),
        (value as Json[]).map((item) => itemOf(type.item, item)),
      );
    case "tuple":
      return call(spelt(), tupleItems(type, value as Json[], at, isHeld));
    case "record":
    case "map":
      return braces(
        spelt(),
        pairsOf(type.key, value, at.lookup).map(([key, item]) =>
          braces("", [itemOf(type.key, key), itemOf(type.value, item)]),
        ),
      );
    case "nullable":
      return call(spelt(), value === null ? [] : [expressionOf(type.inner, value, at, isHeld)]);
    case "catch":
      return expressionOf(type.inner, value, at, isHeld);
    case "parameter": {
      const given = at.argument(type.name);
      return given ? expressionOf(given.type, value, given.scope, false) : call(spelt());
    }
    case "ref": {
      const named = namedValue(type, value, at);
      return isHeld && at.isBoxed(type) ? call(spelt(), [named]) : named;
    }
  }
}

function tupleItems(type: TupleType, values: Json[], at: Scope, isHeld: boolean): Code[] {
  const items = type.items.map((item, i) => {
    const value = values[i];
    const given = value === undefined ? [] : [expressionOf(item.type, value, at, isHeld)];
    return mayBeAbsent(item) ? call(spellItem(item, at, isHeld), given) : (given[0] as Code);
  });
  if (!type.rest) return items;
  const rest: Type = { kind: "array", item: type.rest, checks: [] };
  return [...items, expressionOf(rest, values.slice(items.length), at)];
}

function namedValue(ref: RefType, value: Json, at: Scope): Code {
  const inside = at.enter(ref);
  const { declaration, layout } = inside.owner;
  const type = at.ref(ref, false);
  switch (declaration.kind) {
    case "enum":
      return enumerator(declaration, value, inside);
    case "union":
      return call(type, memberArguments(declaration, value, inside));
    case "alias": {
      const inner = expressionOf(declaration.type, value, inside);
      return isSynonym(declaration, at) ? inner : call(type, [inner]);
    }
    case "object":
      return objectValue(type, layout as Layout, value as JsonObject, inside);
  }
}

function enumerator({ values }: EnumDeclaration, value: Json, inside: Scope): string {
  const position = values.findIndex((each) => each.value === value);
  return `${inside.nameOf(inside.owner)}::${inside.owner.enumerators?.[position]}`;
}

/** With the arguments of each enclosing use in place of its parameters, at any depth. */
function instantiated(type: Type, at: Scope): Type {
  return mapType(type, (each) => {
    const given = each.kind === "parameter" ? at.argument(each.name) : undefined;
    return given ? instantiated(given.type, given.scope) : each;
  });
}

function memberArguments({ members }: UnionDeclaration, value: Json, inside: Scope): Code[] {
  const fits = ({ type }: { type: Type }): boolean =>
    fitValue(instantiated(type, inside), value, inside.lookup.resolve) !== undefined;
  const position = Math.max(members.findIndex(fits), 0);
  const type = members[position]?.type as Type;
  return variantArguments(position, type, expressionOf(type, value, inside), inside);
}

/** What constructs a variant that holds `value` as its member at `position`. */
export function variantArguments(position: number, type: Type, value: Code, at: Scope): Code[] {
  if (at.settings.standard === 17) return [`std::in_place_index<${position}>`, value];
  const member = call(spell(type, at), [value]);
  return [holdsUnion(type, at) ? nested(member, at) : member];
}

/** Whether the C++ type derives from a variant, which Boost's can only be given as `nested`. */
export function holdsUnion(type: Type, at: Scope): boolean {
  if (type.kind === "catch") return holdsUnion(type.inner, at);
  if (type.kind === "parameter") {
    const given = at.argument(type.name);
    return given !== undefined && holdsUnion(given.type, given.scope);
  }
  if (type.kind !== "ref" || at.isBoxed(type)) return false;
  const inside = at.enter(type);
  const { declaration } = inside.owner;
  return isSynonym(declaration, at)
    ? holdsUnion(declaration.type, inside)
    : declaration.kind === "union";
}

export function nested(union: Code, at: Scope): Code {
  return call(from(at, "nested_variant", "zodx::codec::nested"), [union]);
}

function objectValue(type: Code, layout: Layout, object: JsonObject, inside: Scope): Code {
  const { standard, outType } = inside.settings;
  const keys = new Set(layout.all.map(({ field }) => field.key));
  const extras = Object.entries(object).filter(([key]) => !keys.has(key));
  const members = layout.all.map((member) => ({
    ...member,
    value: Object.hasOwn(object, member.field.key) ? object[member.field.key] : undefined,
  }));
  if (layout.extra) members.push({ ...layout.extra, value: Object.fromEntries(extras) });

  const isAggregate = standard === 17 && outType === "struct" && layout.bases.length === 0;
  if (isAggregate || inside.owner.hasConstructors) {
    const given = members.map(({ field, value = field.default }) =>
      fieldValue(field, value, inside),
    );
    return braces(type, given);
  }
  const assignments = members.flatMap(({ field, name, value }) => {
    if (value === undefined) return [];
    const code = flat(fieldValue(field, value, declarerOf(field, inside)));
    return outType === "class" ? `value.set_${name}(${code}); ` : `value.${name} = ${code}; `;
  });
  if (assignments.length === 0) return call(type);
  return `[]() -> ${flat(type)} { ${flat(type)} value; ${assignments.join("")}return value; }()`;
}

/** The scope of the struct that declares a field: the object's own, or a base's. */
export function declarerOf(field: Field, inside: Scope): Scope {
  for (const base of inside.owner.layout?.bases ?? []) {
    let scope = inside.enter(base);
    while (scope.owner.declaration.kind === "alias") {
      scope = scope.enter(scope.owner.declaration.type as RefType);
    }
    if (scope.owner.layout?.all.some((each) => each.field === field)) {
      return declarerOf(field, scope);
    }
  }
  return inside;
}

function fieldValue(field: Field, value: Json | undefined, at: Scope): Code {
  if (value === undefined) return call(spellField(field, at));
  if (!mayBeAbsent(field)) return expressionOf(field.type, value, at);
  const isNullish = field.type.kind === "nullable";
  const inner = field.type.kind === "nullable" ? field.type.inner : field.type;
  const given = isNullish && value === null ? "nullptr" : expressionOf(inner, value, at);
  return call(spellField(field, at), [given]);
}

/** What a member starts with. Absent where its default constructor does the right thing. */
export function initialOfField(field: Field, at: Scope): Code | undefined {
  if (!startsAsDefault(field)) return expressionOf(field.type, field.default as Json, at);
  return mayBeAbsent(field) ? undefined : (initialOf(field.type, at) ?? zeroOf(field.type, at));
}

/** A literal starts as its value and an enum as its first, which value-initialisation is not. */
export function initialOf(type: Type, at: Scope): Code | undefined {
  switch (type.kind) {
    case "literal":
      return expressionOf(type, type.value, at);
    case "catch":
      return initialOf(type.inner, at);
    case "tuple":
      return initialOfTuple(type, at);
    case "ref": {
      const declaration = at.lookup.declaration(type);
      if (declaration.kind === "enum") {
        return enumerator(declaration, declaration.values[0]?.value as Json, at.enter(type));
      }
      const shape = isSynonym(declaration, at) ? at.lookup.resolve(type) : undefined;
      if (shape?.kind !== "enum") return undefined;
      return expressionOf(type, shape.values[0]?.value as Json, at);
    }
    default:
      return undefined;
  }
}

function initialOfTuple(type: TupleType, at: Scope): Code | undefined {
  // The types of its own cycle are not complete yet.
  if (mentionsCycle(type, at.owner.declaration, at.plan)) return undefined;
  const initials = type.items.map((item: Slot) => {
    if (item.default !== undefined) return expressionOf(item.type, item.default, at);
    return item.optional ? undefined : initialOf(item.type, at);
  });
  if (initials.every((each) => each === undefined)) return undefined;
  const items = type.items.map((item, i) => initials[i] ?? call(spellItem(item, at)));
  if (type.rest) items.push(call(spell({ kind: "array", item: type.rest, checks: [] }, at)));
  return call(spell(type, at), items);
}

/** For the types that C++ would leave uninitialised. */
function zeroOf(type: Type, at: Scope): Code | undefined {
  switch (type.kind) {
    case "number":
      return "0";
    case "integer":
    case "bigint":
      return at.widthOf(type) && "0";
    case "boolean":
      return "false";
    case "null":
      return "nullptr";
    case "catch":
      return zeroOf(type.inner, at);
    case "parameter":
      return call(spell(type, at));
    case "ref": {
      if (!isSynonym(at.lookup.declaration(type), at)) return undefined;
      const { kind } = at.lookup.resolve(type);
      return kind === "string" || kind === "object" || kind === "union" || at.isBoxed(type)
        ? undefined
        : call(spell(type, at));
    }
    default:
      return undefined;
  }
}
