import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { read } from "./read.js";

const fieldOf = (schema) => read({ S: z.object({ v: schema }) }).get("S").fields[0];
const notesOf = (field) => (field.type.unenforced ?? []).map(({ code }) => code);

describe("a missing key", () => {
  const wrappers = {
    optional: (s) => s.optional(),
    exactOptional: (s) => s.exactOptional(),
    nullable: (s) => s.nullable(),
    nonoptional: (s) => s.nonoptional(),
    default: (s) => s.default(" d "),
    prefault: (s) => s.prefault(" pp "),
    badPrefault: (s) => s.prefault(""),
    catch: (s) => s.catch("c"),
    readonly: (s) => s.readonly(),
    lazy: (s) => z.lazy(() => s),
    union: (s) => z.union([z.int(), s]),
    xor: (s) => z.xor([z.int().default(1), s]),
  };
  const stacks = [1, 2, 3].reduce(
    (all) => [[], ...all.flatMap((stack) => Object.keys(wrappers).map((name) => [...stack, name]))],
    [[]],
  );

  it("means what it means to Zod under every stack of up to three wrappers", () => {
    const objects = stacks.map((stack) =>
      z.object({ v: stack.reduce((s, name) => wrappers[name](s), z.string().trim().min(2)) }),
    );
    const { lookup } = read(Object.fromEntries(objects.map((object, i) => [`S${i}`, object])));
    const differences = objects.flatMap((object, i) => {
      const [field] = lookup.declaration({ module: "m", name: `S${i}` }).fields;
      const ours = field.default ?? (field.optional ? "absent" : "rejected");
      const { success, data } = object.safeParse({});
      const zods = success ? (data.v ?? "absent") : "rejected";
      return ours === zods ? [] : [`${stacks[i].join(".")}: ${ours}, but Zod: ${zods}`];
    });
    expect(stacks).toHaveLength(1885);
    expect(differences).toEqual([]);
  });

  it("is apart from null", () => {
    expect(fieldOf(z.string().optional())).toMatchObject({
      optional: true,
      type: { kind: "string" },
    });
    expect(fieldOf(z.string().nullable())).toMatchObject({
      optional: false,
      type: { kind: "nullable" },
    });
    expect(fieldOf(mini.nullish(mini.string()))).toMatchObject({
      optional: true,
      type: { kind: "nullable" },
    });
    expect(fieldOf(z.string().nullable().default(null))).toMatchObject({
      optional: false,
      default: null,
    });
  });
});

describe("a short tuple", () => {
  const items = [
    z.int(),
    z.unknown(),
    z.int().optional(),
    z.int().exactOptional(),
    z.int().default(0),
    z.instanceof(Uint8Array),
  ];

  it.each([undefined, z.int()])("is accepted when Zod accepts it (%#)", (rest) => {
    for (const pair of items.flatMap((a) => items.map((b) => [a, b]))) {
      const S = z.tuple(pair, rest);
      const slots = read({ S }).get("S").type.items;
      const ours = slots.every((slot) => slot.optional || slot.default !== undefined);
      expect(ours, JSON.stringify(slots)).toBe(S.safeParse([]).success);
    }
  });
});

describe("a default", () => {
  it.each([
    [z.int().default(3), 3],
    [z.array(z.int()).default(() => []), []],
    [z.bigint().default(2n ** 60n + 1n), "1152921504606846977"],
    [z.date().default(() => new Date(0)), "1970-01-01T00:00:00.000Z"],
    [z.set(z.int()).default(new Set([1])), [1]],
    [z.map(z.string(), z.int()).default(new Map([["a", 1]])), { a: 1 }],
    [z.map(z.int(), z.int()).default(new Map()), []],
    [z.instanceof(Uint8Array).default(() => new Uint8Array([255])), "/w=="],
    [z.instanceof(Uint8Array).catch(new Uint8Array([1])), "AQ=="],
    [z.email().default(""), ""],
    [z.object({ n: z.int().default(1) }).prefault({}), { n: 1 }],
  ])("is kept in its JSON form (%#)", (schema, json) => {
    expect(fieldOf(schema)).toMatchObject({ default: json, optional: false });
  });

  it.each([
    ["Date.now", z.number().default(Date.now)],
    ["a new date", z.date().default(() => new Date())],
    ["the year", z.int().default(() => new Date().getFullYear())],
    ["seconds", z.int().default(() => Math.floor(Date.now() / 1000))],
    ["a coin toss", z.boolean().default(() => Math.random() < 0.999)],
    ["a UUID", z.string().default(() => crypto.randomUUID())],
    ["a prefault", z.string().prefault(() => crypto.randomUUID())],
    ["a function that throws", z.string().default(() => JSON.parse(""))],
    ["the time of loading", z.object({ at: z.date() }).default({ at: new Date() })],
    ["the environment", z.string().default(() => process.env.SECRET ?? "")],
    ["the folder", z.string().default(() => process.cwd())],
    ["another type", z.int().default(1.5)],
  ])("is reported and never frozen: %s", (_, schema) => {
    const watched = () => [Date, Math.random, process.env, process.cwd];
    const before = watched();
    const field = fieldOf(schema);
    expect(field).toMatchObject({ optional: true, alwaysInOutput: true });
    expect(field.default).toBeUndefined();
    expect(notesOf(field)).toEqual(["dynamic-default"]);
    expect(watched().filter((each, i) => each !== before[i])).toEqual([]);
  });

  it("is left to Zod when it is the output of a transform", () => {
    const field = fieldOf(
      z
        .string()
        .transform((s) => `#${s}`)
        .default("#a"),
    );
    expect([field.default, field.optional, notesOf(field)]).toEqual([
      undefined,
      true,
      ["transform"],
    ]);
  });
});

describe("a catch", () => {
  it("drops a bad value when it falls back to undefined", () => {
    const field = fieldOf(z.string().optional().catch(undefined));
    expect(field).toMatchObject({ dropInvalid: true, optional: true, type: { kind: "string" } });
    expect(notesOf(field)).toEqual([]);
  });

  it("is reported when a transform hides its fallback, and absence would not bring it back", () => {
    const list = z.array(z.string()).transform((items) => items.slice(1));
    expect(notesOf(fieldOf(list.catch([])))).toEqual(["transform"]);
    expect(notesOf(fieldOf(list.optional().catch([])))).toEqual(["transform", "dynamic-default"]);
  });

  it("is reported when the fallback depends on the value", () => {
    const varying = z.string().catch((context) => String(context.value));
    expect(fieldOf(varying)).toMatchObject({ dropInvalid: true });
    expect(notesOf(fieldOf(varying))).toEqual(["dynamic-default"]);
    expect(fieldOf(z.array(varying)).type.item.kind).toBe("unknown");
  });
});
