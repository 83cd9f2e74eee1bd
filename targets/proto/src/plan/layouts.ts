import type {
  Declaration,
  Json,
  MapType,
  RecordType,
  Resolved,
  SizeCheck,
  Slot,
  Type,
} from "@x/core";
import { type Context, namesBehind, unwrap } from "./context.js";
import { planLeaf } from "./leaves.js";
import { type FieldMeta, readMeta } from "./meta.js";
import type { Element, Layout, Leaf, Message } from "./types.js";

/** Where a type stands, and what to do when proto3 cannot have it there. */
export interface Place {
  readonly path: string;
  /** Starts the name of a wrapper: `Tags`, or `TagsItem`. */
  readonly stem: string;
  readonly meta: FieldMeta;
  /** The named types that are being written out in place, around this one. */
  readonly inlining: readonly Declaration[];
  wrap(type: Type, place: Place): Message;
}

/** Whether a field of this shape is `repeated` or a `map`, which can be neither unset nor nested. */
export function isCollection(context: Context, shape: Resolved): boolean {
  if (shape.kind === "record") return !isStruct(context, shape);
  return shape.kind === "array" || shape.kind === "set" || shape.kind === "map";
}

function isStruct({ lookup, settings }: Context, { key, value }: RecordType): boolean {
  return (
    settings.json !== "string" &&
    lookup.resolve(key).kind === "string" &&
    lookup.resolve(value).kind === "unknown"
  );
}

function isOnlyStruct({ settings }: Context, { type }: FieldMeta): boolean {
  return type === undefined ? settings.json === "struct" : type === "google.protobuf.Struct";
}

interface Opened {
  readonly inner: Type;
  readonly nullable?: true;
  /** The messages that were looked into on the way. */
  readonly names: readonly Declaration[];
  readonly isInsideItself: boolean;
}

/** As `unwrap`. But inside itself a named type stays its message, or the wrappers would never end. */
function open(context: Context, type: Type, place: Place): Opened {
  const names = namesBehind(type, context.lookup).filter((it) => context.definitions.has(it));
  const isInsideItself = names.some((each) => each.cycle && place.inlining.includes(each));
  const shape = context.lookup.resolve(type);
  if (isInsideItself || !("inner" in shape)) return { inner: type, names, isInsideItself };
  const opened = open(context, shape.inner, place);
  const nullable = shape.kind === "nullable" || opened.nullable;
  return { ...opened, nullable, names: [...names, ...opened.names] };
}

/** Finds the plainest field that keeps absent, null and empty apart. */
export function planLayout(context: Context, slot: Slot, outer: Place): Layout {
  const { settings, lookup, report } = context;
  const { inner, nullable: isNullable, names, isInsideItself } = open(context, slot.type, outer);
  const place = { ...outer, inlining: [...outer.inlining, ...names] };
  const shape = lookup.resolve(inner);
  const collection = isCollection(context, shape) && !isInsideItself;
  // A Struct cannot be null, but its field can be unset.
  const nullable = isNullable || (shape.kind === "unknown" && isOnlyStruct(context, place.meta));
  // Absence needs no mark of its own where it means what an unset field means anyway.
  const isMoot = nullable ? slot.default === null : collection && isEmpty(slot.default);
  const mayBeAbsent = slot.optional || slot.default !== undefined;
  const optional = mayBeAbsent && !isMoot;
  if (!optional && !nullable) {
    if (collection) return { ...collectionLayout(context, shape, place), required: !mayBeAbsent };
    const element = planElement(context, inner, place);
    return { label: "plain", element, unset: "zero", required: true };
  }

  const lose = (what: string): void =>
    report.add("proto-loss", `${what} look the same on the wire.`, { path: place.path });
  const unset = optional ? "absent" : "null";
  const keepsNull = optional && isNullable && settings.presenceWrappers;
  if (optional && nullable && !keepsNull) lose("Absent and null");
  const nullIsUnset = nullable && !keepsNull;
  if (collection && !settings.presenceWrappers) {
    lose(`Empty and ${unset}`);
    return { ...collectionLayout(context, shape, place), nullIsUnset };
  }
  const element = planElement(context, keepsNull ? slot.type : inner, place);
  if (settings.explicitOptional) return { label: "optional", element, unset, nullIsUnset };
  if (!hasPresence(element)) lose(`The zero value and ${unset}`);
  return { label: "plain", element, unset, nullIsUnset };
}

/** Whether a field of this type can be told to be unset without the `optional` keyword. */
export function hasPresence(element: Element): boolean {
  if (element.kind !== "leaf") return element.kind === "message";
  return element.type.startsWith("google.") && element.type !== "google.protobuf.NullValue";
}

function isEmpty(value: Json | undefined): boolean {
  return typeof value === "object" && value !== null && Object.keys(value).length === 0;
}

function collectionLayout(context: Context, shape: Resolved, place: Place): Layout {
  const holding = (type: Type, word: string): Omit<Layout, "label"> => ({
    element: planElement(context, type, {
      ...place,
      path: `${place.path}[]`,
      stem: place.stem + word,
    }),
    unset: "zero",
    sizes: sizesOf(context, shape),
    catchesItems: unwrap(type, context.lookup).caught,
  });
  if ("item" in shape) return { label: "repeated", ...holding(shape.item, "Item") };
  const map = shape as RecordType | MapType;
  const mapKey = planMapKey(context, map, place.path);
  if (!mapKey) {
    const items = [map.key, map.value].map((type) => ({ type, optional: false }));
    return { label: "repeated", ...holding({ kind: "tuple", items }, "Item") };
  }
  const pairs = map.kind === "map" && map.form === "pairs";
  return { label: "map", mapKey, ...holding(map.value, "Value"), ...(pairs && { pairs }) };
}

function sizesOf({ lookup }: Context, shape: Resolved): readonly SizeCheck[] {
  if ("item" in shape || shape.kind === "map") return shape.checks;
  const key = shape.kind === "record" && shape.exhaustive ? lookup.resolve(shape.key) : undefined;
  return key?.kind === "enum" ? [{ kind: "minSize", value: key.values.length }] : [];
}

function planMapKey(context: Context, map: RecordType | MapType, path: string): Leaf | undefined {
  const source = context.lookup.resolve(map.key);
  if (["string", "integer", "bigint", "boolean"].includes(source.kind)) {
    return planLeaf(context, source, source.kind === "string" ? { type: "string" } : {}, path);
  }
  const isText = map.kind === "record" || map.form === "object";
  return isText ? { kind: "leaf", type: "string", source } : undefined;
}

/** The type of a single value: of a field, an item, a map's value or a member of a oneof. */
export function planElement(context: Context, type: Type, place: Place): Element {
  const { lookup, definitions } = context;
  const hasChoice = place.meta.type !== undefined || place.meta.column !== undefined;
  for (const declaration of namesBehind(type, lookup)) {
    const definition = definitions.get(declaration);
    // A named list is shared, so a field that chooses a type for the items needs its own.
    if (!definition || (hasChoice && declaration.kind === "alias" && !declaration.cycle)) continue;
    if (place.meta.type !== undefined) {
      const problem = `proto.type is "${place.meta.type}", but this is the ${definition.kind} ${definition.name}.`;
      context.report.add("invalid-meta", problem, { path: place.path });
    }
    return definition;
  }
  const { inner, nullable } = unwrap(type, lookup);
  const shape = lookup.resolve(inner);
  if (nullable || shape.kind === "tuple" || isCollection(context, shape)) {
    return place.wrap(type, place);
  }
  if (shape.kind === "literal" && shape.enum) return planElement(context, shape.enum, place);
  const meta = { ...readMeta(context, { type }, place.path), ...place.meta };
  return planLeaf(context, shape, meta, place.path);
}
