import type { ZodMap } from "zod";
import { defineSuite, type Entry, LeftOut, RawText, type Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";

/** Marks a sample in which the key is left out. */
export const ABSENT = undefined;

export function raw(...texts: string[]): RawText[] {
  return texts.map((text) => new RawText(text));
}

function under(key: string, value: unknown): unknown {
  if (!(value instanceof RawText)) return { [key]: value };
  return new RawText(`{${JSON.stringify(key)}:${value.text}}`);
}

/** An entry, and what each of the parts that it lacks would need. */
type Packed = Entry & { readonly leftOut?: readonly (readonly [string, string])[] };

type Entries = Readonly<Record<string, Packed | LeftOut>>;

function present(entries: Entries): [string, Entry][] {
  return Object.entries(entries).filter(
    (pair): pair is [string, Entry] => !(pair[1] instanceof LeftOut),
  );
}

function leftOutOf(entries: Entries): (readonly [string, string])[] {
  return Object.entries(entries).flatMap(([name, entry]) =>
    entry instanceof LeftOut
      ? [[name, entry.needs] as const]
      : (entry.leftOut ?? []).map(([key, needs]) => [`${name}.${key}`, needs] as const),
  );
}

/** The cases of one feature. */
export function feature(name: string, entries: Entries): Suite {
  const suite = defineSuite(name, Object.fromEntries(present(entries)));
  return {
    ...suite,
    modules: suite.cases.length > 0 ? suite.modules : [],
    leftOut: leftOutOf(entries).map(([part, needs]) => ({ name: part, feature: name, needs })),
  };
}

interface Builders extends Dialect {
  /** The schema as the field `v` of an object. */
  field(...entry: Entry): Entry;
  /**
   * Many schemas as the optional fields of one object, with samples that set one field each. It
   * keeps the number of types, and so the time to compile them, small.
   */
  packed(entries: Entries): Packed | LeftOut;
  /** An object with these keys, and a sample that gives each a value of its own. */
  keyed(keys: readonly string[]): Entry;
  /** The map with a bound on its size, in the releases that have those. */
  sized(map: ZodMap, bound: "min" | "max", size: number): ZodMap;
}

export function builders(dialect: Dialect): Builders {
  const { z } = dialect;
  return {
    ...dialect,
    field: (schema, ...values) => [
      z.object({ v: schema }),
      ...values.map((value) => under("v", value)),
    ],
    packed(entries) {
      const [all, leftOut] = [present(entries), leftOutOf(entries)];
      if (all.length === 0) {
        return new LeftOut([...new Set(leftOut.map(([, needs]) => needs))].join(", "));
      }
      const shape = all.map(([key, [schema]]) => [key, z.optional(schema as never)]);
      const samples = all.flatMap(([key, [, ...values]]) =>
        values.map((value) => under(key, value)),
      );
      const entry: Entry = [z.object(Object.fromEntries(shape)), ...samples];
      return Object.assign(entry, { leftOut });
    },
    sized: (map, bound, size) => (dialect.has("map sizes") ? map[bound](size) : map),
    keyed: (keys) => [
      z.object(Object.fromEntries(keys.map((key) => [key, z.int()]))),
      Object.fromEntries(keys.map((key, i) => [key, i])),
    ],
  };
}
