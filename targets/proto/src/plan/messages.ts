import type {
  Annotations,
  Member,
  ObjectDeclaration,
  Slot,
  TupleType,
  Type,
  UnionDeclaration,
} from "@x/core";
import { NameScope } from "@x/kit";
import { type Context, documented, emptyMessage, unwrap } from "./context.js";
import { isCollection, type Place, planElement, planLayout } from "./layouts.js";
import { type FieldMeta, readMeta } from "./meta.js";
import {
  defaultJsonName,
  fieldName,
  fold,
  mapEntryName,
  stepTo,
  typeName,
  typeScope,
} from "./names.js";
import { type Field, type Layout, type Message, ONEOF_NAME } from "./types.js";

/** A field that has no name or layout yet. */
interface Draft extends Slot, Annotations, Pick<Field, "key" | "slot" | "member"> {
  /** What it is named after. */
  readonly text: string;
  readonly step: string;
  readonly formerKeys?: readonly string[];
}

type Surroundings = Pick<Place, "meta" | "stem" | "inlining">;

const SCALAR_LABEL = /^(String|Number|Integer|Bigint|Boolean|Bytes|Date|Null|Enum|Union|Value)$/;

/** Gives `message` the fields that hold a value of `type`, and the wrappers that those need. */
export function fillMessage(context: Context, message: Message, type: Type, meta: FieldMeta): void {
  const scope = typeScope();

  const wrap = (wrapped: Type, place: Place): Message => {
    const { inner, nullable } = unwrap(wrapped, context.lookup);
    const { kind } = context.lookup.resolve(inner);
    const suffix = kind === "tuple" ? "Tuple" : kind === "array" || kind === "set" ? "List" : "Map";
    const plain = place.stem.endsWith(suffix) ? place.stem : place.stem + suffix;
    const name = scope.claim(nullable ? `Nullable${place.stem}` : plain);
    const { id, file } = message;
    const wrapper = emptyMessage({
      id: `${id}.${name}`,
      name,
      path: place.path,
      file,
      parent: message,
      anonymous: true,
    });
    message.wrappers.push(wrapper);
    fill(wrapper, wrapped, place);
    return wrapper;
  };

  const fill = (target: Message, held: Type, outer: Surroundings): void => {
    const { meta: inherited, stem, inlining } = outer;
    const drafts = draftFields(context, target, held);
    const names = nameFields(context, target, drafts);
    if (target === message) {
      for (const taken of new Set(names.flatMap((name) => [name, mapEntryName(name)]))) {
        scope.claim(taken);
      }
    }
    const jsonNames = nameInJson(drafts, names);
    for (const [i, draft] of drafts.entries()) {
      const { key, slot, member, step, formerKeys = [] } = draft;
      const [name, path] = [names[i] as string, target.path + step];
      const { field: pin, ...own } = readMeta(context, draft, path);
      const isBox = target.shape === "box";
      const word = isBox && stem ? "" : typeName(name);
      const place = { path, stem: stem + word, meta: { ...own, ...inherited }, inlining, wrap };
      target.fields.push({
        ...(member ? memberLayout(context, member, place) : planLayout(context, draft, place)),
        ...documented(isBox ? {} : draft, context.settings),
        key,
        formerKeys,
        name,
        path,
        slot,
        member,
        jsonName: jsonNames[i],
        caught: unwrap(draft.type, context.lookup).caught,
        number: 0,
        pin: isBox || target.shape === "tuple" ? undefined : pin,
      });
    }
  };
  fill(message, type, { meta, stem: "", inlining: [] });
}

/** Also settles the message's shape. */
function draftFields(context: Context, message: Message, type: Type): Draft[] {
  const { lookup } = context;
  const { inner, nullable } = unwrap(type, lookup);
  const shape = lookup.resolve(inner);
  const isPossible = (draft: Draft): boolean => lookup.resolve(draft.type).kind !== "never";
  // Only the whole input or output of a method can be absent without being in a field.
  const optional = message.id === message.methodId && lookup.resolve(type).orUndefined === true;
  const isComposite = shape.kind === "object" || shape.kind === "union" || shape.kind === "tuple";
  if (optional || nullable || !isComposite) {
    message.shape = "box";
    const text = !optional && !nullable && isCollection(context, shape) ? "values" : "value";
    return [{ key: "value", text, step: "", type, optional }];
  }
  message.shape = shape.kind;
  if (shape.kind === "tuple") return tupleFields(shape);
  if (shape.kind === "object") return objectFields(context, shape).filter(isPossible);
  message.tag = shape.tag;
  return unionFields(context, shape).filter(isPossible);
}

function objectFields({ renames }: Context, { fields, unknownKeys }: ObjectDeclaration): Draft[] {
  const drafts = fields.map((field): Draft => {
    const { key } = field;
    const formerKeys = renames.keysOf(field);
    return {
      ...field,
      key: JSON.stringify(key),
      formerKeys,
      slot: key,
      text: key,
      step: stepTo(key),
    };
  });
  if (typeof unknownKeys === "string") return drafts;
  const type: Type = { kind: "record", key: { kind: "string", checks: [] }, value: unknownKeys };
  const rest = { key: "rest", text: "additional properties", step: "", type };
  return [...drafts, { ...rest, optional: false }];
}

function tupleFields({ items, rest }: TupleType): Draft[] {
  const drafts = items.map(
    (item, i): Draft => ({
      ...item,
      key: String(i),
      slot: i,
      text: `item_${i + 1}`,
      step: `[${i}]`,
    }),
  );
  if (!rest) return drafts;
  const type: Type = { kind: "array", item: rest, checks: [] };
  return [...drafts, { key: "rest", text: "rest", step: "", type, optional: false }];
}

function unionFields({ lookup, renames }: Context, { members, tag }: UnionDeclaration): Draft[] {
  // A tag or a constant outlasts a label, which changes with the member's name or its neighbours.
  const values = members.map(({ type, tagValues }) => {
    const shape = lookup.resolve(type);
    // The members of a union with a `fallbackTag` have values too, but the lock knows their labels.
    const value = tag === undefined ? undefined : tagValues?.[0];
    if (shape.kind !== "literal") return JSON.stringify(value) as string | undefined;
    return shape.bigint ? `${shape.value}n` : JSON.stringify(shape.value);
  });
  return members.map((member, i) => {
    const { label } = member;
    const isKnownByValue = values[i] !== undefined && values.indexOf(values[i]) === i;
    const key = JSON.stringify(isKnownByValue ? `=${values[i]}` : label);
    const text = SCALAR_LABEL.test(label) ? `${label}Value` : label;
    const formerKeys = renames.memberKeysOf(member, tag, isKnownByValue);
    return { ...member, key, formerKeys, member, text, step: "", optional: false };
  });
}

function memberLayout(context: Context, { type }: Member, place: Place): Layout {
  const source = context.lookup.resolve(type);
  return {
    label: "plain",
    unset: "absent",
    element:
      source.kind === "literal"
        ? { kind: "leaf", type: "google.protobuf.Empty", constant: source.value, source }
        : planElement(context, type, place),
  };
}

function nameFields({ settings }: Context, { shape }: Message, drafts: readonly Draft[]): string[] {
  const scope = new NameScope({ fold });
  if (shape === "union") scope.claim(ONEOF_NAME);
  const style = shape === "object" ? settings : { ...settings, keepKeys: false };
  return scope.claimAll(drafts.map(({ text }) => ({ text, wanted: fieldName(text, style) })));
}

/** The `json_name` of each field that needs one. */
function nameInJson(drafts: readonly Draft[], names: readonly string[]): (string | undefined)[] {
  // protoc takes a name in brackets for an extension's, and refuses NUL and broken UTF-16.
  const keys = drafts.map(({ slot }) =>
    typeof slot === "string" && !/^$|^\[.*\]$|[\0\p{Cs}]/su.test(slot) ? slot : undefined,
  );
  const scope = typeScope();
  for (const key of keys) if (key !== undefined) scope.claim(key);
  return names.map((name, i) => {
    const usual = defaultJsonName(name);
    const jsonName = keys[i] ?? scope.claim(usual);
    return jsonName === usual && (keys[i] ?? name) === name ? undefined : jsonName;
  });
}
