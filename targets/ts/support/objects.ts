import type { Codec, Json } from "./codec.js";
import {
  type Dictionary,
  failAt,
  failedAt,
  isObject,
  nested,
  own,
  type Run,
  revive,
} from "./internals.js";

/** A field or tuple item, and what happens when a document leaves it out. */
export interface Slot {
  readonly codec: Codec<unknown>;
  readonly optional?: true;
  readonly default?: Json;
  readonly dropInvalid?: true;
  /** The JSON key, where the property has another name. */
  readonly key?: string;
}

type Part = Codec<unknown> | Slot;

export function slot(part: Part): Slot {
  return "codec" in part ? part : { codec: part };
}

export function optional(part: Part): Slot {
  return { ...slot(part), optional: true };
}

export function withDefault(part: Part, json: Json): Slot {
  return { ...optional(part), default: json };
}

/** A value that is rejected counts as absent. */
export function dropInvalid(part: Part): Slot {
  return { ...slot(part), dropInvalid: true };
}

export function fromKey(key: string, part: Part): Slot {
  return { ...slot(part), key };
}

/** How some releases of Zod treat the keys that JavaScript gives a meaning to. */
export interface KeyRules {
  /** `__proto__` must be valid before it is dropped. */
  readonly checksProto?: true;
  /** `__proto__` is dropped, though other unknown keys are refused. */
  readonly dropsProto?: true;
  /** The value of a key that is rewritten to `__proto__` must be valid before it is dropped. */
  readonly checksRewrittenProto?: true;
  readonly refusesConstructor?: true;
}

/** Drops unknown keys. */
export function object<T>(shape: Dictionary<Part>): Codec<T> {
  return objectOf(shape, "strip");
}

/** Refuses unknown keys. */
export function strictObject<T>(shape: Dictionary<Part>, rules?: KeyRules): Codec<T> {
  return objectOf(shape, "reject", rules);
}

/** Keeps unknown keys, whose values must suit `rest`. */
export function looseObject<T>(
  rest: Codec<unknown>,
  shape: Dictionary<Part>,
  rules?: KeyRules,
): Codec<T> {
  return objectOf(shape, rest, rules);
}

interface Field {
  readonly key: string;
  readonly property: string;
  readonly slot: Slot;
}

function readFields(fields: readonly Field[], json: Dictionary, run: Run): Dictionary | undefined {
  const result: Dictionary = {};
  for (const { key, property, slot } of fields) {
    const given = own(json, key);
    let value: unknown;
    if (given !== undefined || !slot.optional) {
      value = slot.codec.read(given, run);
      const isDropped = slot.dropInvalid && !run.tooDeep;
      if (value === undefined && !isDropped) return failedAt(run, key);
    }
    if (value === undefined && slot.default !== undefined && !run.trusted) {
      value = revive(slot.codec, slot.default, run);
      if (value === undefined) return failedAt(run, key);
    }
    if (value !== undefined) result[property] = value;
  }
  return result;
}

function writeFields(
  fields: readonly Field[],
  value: Dictionary,
  run: Run,
): Dictionary<Json> | undefined {
  const result: Dictionary<Json> = {};
  for (const { key, property, slot } of fields) {
    const given = own(value, property);
    if (given === undefined && slot.optional) continue;
    const json = slot.codec.write(given, run);
    if (json === undefined) return failedAt(run, key);
    result[key] = json;
  }
  return result;
}

/** Where an unknown key goes. If a renamed field has its name, it takes the one that was left. */
function freeName(name: string, taken: ReadonlyMap<string, string>): string {
  const other = taken.get(name);
  return other === undefined ? name : freeName(other, taken);
}

function objectOf<T>(
  shape: Dictionary<Part>,
  rest: Codec<unknown> | "strip" | "reject",
  { checksProto, dropsProto }: KeyRules = {},
): Codec<T> {
  const fields = Object.entries(shape).map(
    ([property, part]): Field => ({ key: slot(part).key ?? property, property, slot: slot(part) }),
  );
  const properties = new Map(fields.map(({ key, property }) => [key, property]));
  const keys = new Map(fields.map(({ key, property }) => [property, key]));
  return {
    read: nested("an object", isObject, (json, run) => {
      const result = readFields(fields, json, run);
      if (!result || (rest === "strip" && !run.trusted)) return result as T | undefined;
      for (const key of Object.keys(json)) {
        if (properties.has(key) || (dropsProto && key === "__proto__")) continue;
        if (typeof rest === "string") return failAt(run, key, "no such key", json[key]);
        if (key === "__proto__" && !checksProto) continue;
        const value = rest.read(json[key], run);
        if (value === undefined) return failedAt(run, key);
        if (key !== "__proto__") result[freeName(key, keys)] = value;
      }
      return result as T;
    }),
    write: nested("an object", isObject, (value, run) => {
      const result = writeFields(fields, value, run);
      if (!result || (typeof rest === "string" && run.trials === 0)) return result;
      for (const name of Object.keys(value)) {
        if (keys.has(name) || name === "__proto__" || own(value, name) === undefined) continue;
        if (typeof rest === "string") {
          run.loss++;
          continue;
        }
        const json = rest.write(value[name], run);
        if (json === undefined) return failedAt(run, name);
        result[freeName(name, properties)] = json;
      }
      return result;
    }),
  };
}

/** Makes an instance of a generated class out of what `data` reads. */
export function instance<T>(Class: new (data: never) => object, data: Codec<unknown>): Codec<T> {
  return {
    read(json, run) {
      const value = data.read(json, run);
      return value === undefined ? undefined : (new Class(value as never) as T);
    },
    write: (value, run) => data.write(value, run),
  };
}
