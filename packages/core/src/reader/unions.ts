import type { Body, EnumValue, Member, TagValue, UnionBody } from "../model/declarations.js";
import { withTraits } from "../model/traits.js";
import type { Traits, Type } from "../model/types.js";
import { type Reader, readPart } from "./context.js";
import { tagsOf } from "./dialects.js";
import type { Drafts, Place } from "./drafts.js";
import { partsOf, schemasIn } from "./parts.js";
import { type DefOf, defOf, internalsOf, isSchema, type Schema } from "./schema.js";

export function readUnion(reader: Reader, schema: Schema, def: DefOf<"union">, at: Place): Body {
  const { discriminator, unionFallback, inclusive } = def as {
    discriminator?: string;
    unionFallback?: boolean;
    inclusive?: boolean;
  };
  const tag = unionFallback ? undefined : discriminator;
  // Labels are given with the names, and tag values once every member has been read.
  const members = def.options.map(
    (option): Member => ({
      label: "",
      type: readPart(reader, option, at),
      ...reader.annotations(option),
      ...(tag !== undefined &&
        tagsOf(schema, option, tag).includes(undefined) && { whenTagAbsent: true }),
    }),
  );
  const union: UnionBody = { kind: "union", members };
  if (tag !== undefined) {
    if (!tagsOverlap(def.options, tag)) return { ...union, tag };
    // In an intersection, a caught tag takes on the other side's values. Only these select it.
    const selected = members.map((member, i) => ({
      ...member,
      tagValues: tagsOf(schema, def.options[i] as Schema, tag).filter(isJson),
    }));
    return { ...union, tag, members: selected };
  }
  if (discriminator !== undefined && tagsOverlap(def.options, discriminator)) {
    const tags = def.options.map((option) => tagsOf(schema, option, discriminator));
    return { ...union, fallbackTag: discriminator, members: withTags(members, tags) };
  }
  if (inclusive === false && discriminator === undefined && members.length > 1) {
    return { ...union, exclusive: true };
  }
  return settleUnion(reader.drafts, union, at);
}

/** Whether a member takes another's tag, so that the first match is not what the tag selects. */
function tagsOverlap(options: readonly Schema[], tag: string): boolean {
  const outsideObjects = (schema: Schema): unknown[] =>
    defOf(schema).type === "object" ? [] : partsOf(schema);
  const tags = options
    .filter(isSchema)
    .flatMap((option) => [...schemasIn(option, outsideObjects)])
    .map((each) => each && defOf(each))
    .flatMap((def) => (def?.type === "object" ? [def.shape[tag] as unknown].filter(isSchema) : []));
  const catches = (schema: Schema): boolean =>
    [...schemasIn(schema)].some((part) => part && defOf(part).type === "catch");
  return tags.some(catches) || tags.filter((each) => internalsOf(each).optin).length > 1;
}

function isJson(value: unknown): value is TagValue {
  return value !== undefined && typeof value !== "bigint";
}

function withTags(members: readonly Member[], tags: readonly unknown[][]): Member[] {
  const absentees = tags.filter((each) => each.includes(undefined));
  return members.map((member, i) => ({
    ...member,
    tagValues: tags[i]?.filter(isJson),
    ...(absentees.length === 1 && absentees[0] === tags[i] && { whenTagAbsent: true }),
  }));
}

/** The simplest form of a first-match union: an enum, a nullable, one type, or fewer members. */
export function settleUnion(drafts: Drafts, union: UnionBody, at: Place): Body {
  const flat = union.members.flatMap((member) => flatten(drafts, member));
  const traits: Traits = flat.some(({ type }) => mayBeUndefined(type)) ? { orUndefined: true } : {};
  const distinct = new Map<string, Member>();
  for (const member of flat) {
    const { orUndefined: _moved, ...type } = member.type;
    const key = JSON.stringify(type);
    if (type.kind !== "never" && !distinct.has(key)) distinct.set(key, { ...member, type });
  }
  const members = [...distinct.values()];
  const others = members.filter(({ type }) => type.kind !== "null");
  const alias = (type: Type): Body => ({ kind: "alias", type: withTraits(type, traits) });

  const whole = others.length > 1 ? enumOf(drafts, others, true) : undefined;
  if (whole && others.length === members.length && !traits.orUndefined) return whole;
  const grouped = whole ? [memberOf(drafts, whole, at)] : groupLiterals(drafts, others, at);
  const [first] = grouped;
  if (!first) return alias(members[0]?.type ?? { kind: "never" });
  if (grouped.length === 1 && others.length === members.length) return alias(first.type);
  if (grouped.length === 1 && !hasFallback(drafts, first.type)) {
    return alias({ kind: "nullable", inner: first.type });
  }
  return { ...union, ...traits, members: groupLiterals(drafts, members, at) };
}

/** A catch takes a null for itself, so its place before or after a null member matters. */
function hasFallback(drafts: Drafts, type: Type): boolean {
  const pending = [type];
  const seen = new Set<string>();
  for (const each of pending) {
    if (each.kind === "ref" && seen.has(each.name)) continue;
    if (each.kind === "ref") seen.add(each.name);
    const shape = drafts.peek(each);
    if (shape.kind === "catch") return true;
    if (shape.kind !== "union" || shape.tag !== undefined) continue;
    for (const member of shape.members) pending.push(member.type);
  }
  return false;
}

function mayBeUndefined(type: Type): boolean {
  return type.orUndefined === true || (type.kind === "never" && type.jsType === "undefined");
}

/** An anonymous first-match union inside another is only its members. */
function flatten(drafts: Drafts, member: Member): Member[] {
  const { type } = member;
  if (type.kind === "nullable" && !type.unenforced) {
    const none: Member = { label: "", type: withTraits<Type>({ kind: "null" }, type) };
    const rest = flatten(drafts, { ...member, type: type.inner });
    return hasFallback(drafts, type.inner) ? [none, ...rest] : [...rest, none];
  }
  if (type.kind !== "ref" || type.unenforced || drafts.of(type).binding) return [member];
  const body = withTraits(drafts.bodyOf(drafts.of(type)), type);
  if (body.unenforced) return [member];
  if (body.kind === "alias" && ["ref", "nullable", "literal", "never"].includes(body.type.kind)) {
    return flatten(drafts, { ...member, type: withTraits(body.type, body) });
  }
  if (body.kind !== "union" || body.exclusive) return [member];
  if (body.tag !== undefined || body.fallbackTag !== undefined) return [member];
  return body.members.map((inner) => ({ ...inner, type: withTraits(inner.type, body) }));
}

/** Absent unless every member is a string or number literal, or an enum of them. */
function enumOf(
  drafts: Drafts,
  members: readonly Member[],
  throughNames: boolean,
): Body | undefined {
  const values = new Map<unknown, EnumValue>();
  for (const { type, label: _label, ...annotations } of members) {
    if (!throughNames && type.kind === "ref" && drafts.of(type).binding) return undefined;
    const shape = drafts.peek(type);
    const isPlain = shape.kind === "literal" && !shape.bigint && typeof shape.value !== "boolean";
    if (shape.unenforced || (!isPlain && shape.kind !== "enum")) return undefined;
    const own =
      shape.kind === "enum"
        ? shape.values
        : [{ value: shape.value as string | number, ...annotations }];
    for (const each of own) if (!values.has(each.value)) values.set(each.value, each);
  }
  return { kind: "enum", values: [...values.values()] };
}

/** Only neighbours are joined, so that the first match stays the first. */
function groupLiterals(drafts: Drafts, members: readonly Member[], at: Place): Member[] {
  const runs: { members: Member[]; literal: boolean }[] = [];
  for (const member of members) {
    const literal = enumOf(drafts, [member], false) !== undefined;
    const last = runs.at(-1);
    if (literal && last?.literal) last.members.push(member);
    else runs.push({ members: [member], literal });
  }
  return runs.flatMap((run) => {
    const joined = run.members.length > 1 ? enumOf(drafts, run.members, false) : undefined;
    return joined ? [memberOf(drafts, joined, at)] : run.members;
  });
}

function memberOf(drafts: Drafts, body: Body, at: Place): Member {
  return { label: "", type: drafts.create(at, () => body).ref };
}
