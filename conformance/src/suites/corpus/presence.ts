import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { ABSENT, builders, feature } from "./build.js";

export function presence(dialect: Dialect): Suite[] {
  const { z, has, needs, field, packed } = builders(dialect);
  // Zod 3 parses every default.
  const prefault = (has(".prefault") ? "prefault" : "default") as "prefault";
  const Volume = z.object({ level: z.int().default(5), muted: z.boolean().optional() });

  const allPresence = feature("presence", {
    AbsentOrNull: [
      z.object({
        nick: z.string().optional(),
        boss: z.string().nullable(),
        note: z.string().nullish(),
      }),
      { boss: null },
      { boss: "", nick: "", note: "" },
      { boss: "b", note: null },
      { boss: "b", nick: null },
      {},
    ],
    ZeroValues: [
      z.object({
        paid: z.boolean(),
        count: z.int(),
        name: z.string(),
        seats: z.array(z.int()),
        tags: z.record(z.string(), z.int()),
      }),
      { paid: false, count: 0, name: "", seats: [], tags: {} },
      { count: 0, name: "", seats: [], tags: {} },
      { paid: false, count: 0, name: "", seats: null, tags: null },
    ],
    EmptyOrAbsent: packed({
      list: [z.array(z.int()), ABSENT, [], null],
      nullList: [z.array(z.int()).nullable(), [], null],
      table: [z.record(z.string(), z.int()), {}],
      flag: [z.boolean(), false],
      count: [z.int().nullable(), 0, null],
      open: [z.unknown(), null, {}, [], ""],
      nothing: [z.null(), null, 0],
      never: [z.never(), null],
      undefined: [z.undefined(), null],
      void: [z.void(), null],
      nan: [z.nan(), null, "NaN"],
      symbol: [z.symbol(), "s"],
      file: needs("z.file", () => [z.file().min(1).mime("text/plain"), "f"]),
      function: needs("function schemas", () => [z.function(), {}]),
    }),
    PresenceWrappers: [
      z.object({
        exact: has(".exactOptional") ? z.string().exactOptional() : z.string().optional(),
        required: z.object({ v: z.string().optional() }).required().shape.v,
        unknown: z.unknown(),
        any: z.any(),
        member: z.union([z.string(), z.int().optional()]),
        frozen: z.array(z.int()).readonly().optional(),
        lazy: z.lazy(() => z.int().optional()),
      }),
      { exact: "e", required: "r", unknown: 1, any: null, member: 1, frozen: [1], lazy: 1 },
      { required: "r", unknown: null, any: [] },
      { required: "r", any: 1 },
      { unknown: 1, any: 1 },
    ],
    OptionalRoot: [z.string().optional(), "a", null],
    NullableRoot: [z.array(z.int()).nullable(), [1], [], null],
  });

  const defaults = feature("defaults", {
    Volume: [Volume, {}, { level: 0, muted: false }, { level: null }],
    ScalarDefaults: [
      z.object({
        text: z.string().default('a "b"\n\\\0😀'),
        empty: z.string().default(""),
        ratio: z.number().default(-1.5e-7),
        large: z.int().default(2 ** 53 - 1),
        on: z.boolean().default(true),
        mode: z.enum(["a", "b"]).default("b"),
        none: z.string().nullable().default(null),
        some: z.string().nullable().default("s"),
        unchecked: z.string().min(5).default("x"),
        made: z.int().default(() => 7),
        outer: z.int().default(1).optional(),
        inner: z.int().optional().default(2),
      }),
      {},
      { text: "", ratio: 0, on: false, mode: "a", none: "n", some: null, outer: 0, inner: 0 },
      { unchecked: "x" },
    ],
    CompositeDefaults: [
      z.object({
        list: z.array(z.int()).default([1, 2]),
        table: z.record(z.string(), z.array(z.boolean())).default({ a: [true] }),
        pair: z.tuple([z.string(), z.int()]).default(["a", 1]),
        volume: Volume.default({ level: 9 }),
        either: z.union([z.string(), z.int()]).default(4),
        open: z.unknown().default({ a: [null, 1.5] }),
      }),
      {},
      { list: [], table: {}, volume: {}, either: "", open: null },
    ],
    RichDefaults: [
      z.object({
        at: z.date().default(new Date(86_400_001)),
        big: z.bigint().default(2n ** 60n + 1n),
        set: z.set(z.string()).default(new Set(["a", "b"])),
        map: z.map(z.int(), z.string()).default(new Map([[1, "a"]])),
        bytes: z.instanceof(Uint8Array).default(new Uint8Array([0, 255])),
      }),
      {},
      { big: "0", set: [], map: [], bytes: "" },
    ],
    Prefaults: [
      z.object({
        name: z.string().trim()[prefault]("  a "),
        volume: Volume[prefault]({}),
        bad: z.int().min(5)[prefault](1),
      }),
      { bad: 5 },
      { name: " b", volume: { level: 1 }, bad: 6 },
      {},
    ],
    Fallbacks: [
      z.object({
        count: z.int().min(1).catch(0),
        list: z.array(z.int().catch(-1)).catch([9]),
        volume: Volume.catch({ level: 1 }),
        maybe: z.string().optional().catch("c"),
        none: z.string().nullable().catch(null),
        both: z.int().default(1).catch(2),
      }),
      {},
      { count: 3, list: [1, "a", null], volume: { muted: true }, maybe: "m", none: "n", both: 3 },
      { count: -1, list: {}, volume: { level: 2, muted: 0 }, maybe: 1, none: 1, both: null },
    ],
    DroppedInvalid: field(z.int().optional().catch(undefined), ABSENT, 1, "a"),
    FallbackRoot: [z.int().catch(7), 1, "a", null],
  });

  return [allPresence, defaults];
}
