import { defineSuite } from "@x/conformance";
import { createGenericType, useGenericType } from "@x/core";
import * as z from "zod";

const T = createGenericType("T");
const Holder = z.object({ held: T, T: z.int().optional() }).meta({ id: "Holder" });
const Either = z.object({ one: z.union([T, z.string().max(1)]) }).meta({ id: "Either" });
const Point = z
  .object({ x: z.int().min(0).max(9), tag: z.string().nullish() })
  .meta({ id: "point" });
const Stamp = z.object({ at: z.date().catch(new Date(0)) }).meta({ id: "Stamp" });
const Shape = z.union([Point, z.boolean()]).meta({ id: "Shape" });
const Label = z.object({ text: z.string() });
const Level = z.enum(["low", "high"]);
const Note = z.object({ note: z.string() });
const NoteOrJson = z.union([Note, z.unknown()]);
const Mark = z.object({ mark: z.int() });
const OrJson = z.object({ one: z.union([T, z.unknown()]) }).meta({ id: "OrJson" });
const AnyJson = z.unknown();
const Tag = z.object({ tag: z.string() });
const Tags = z.array(Tag);
const NestedJson = z.union([z.array(z.lazy(() => NestedJson)), z.unknown()]);
const JsonTree = z.object({
  next: z.tuple([z.unknown(), z.lazy(() => JsonTree)]).optional(),
  all: z.array(z.tuple([z.lazy(() => JsonTree), z.unknown()])),
  either: z.union([z.lazy(() => JsonTree), NestedJson]).optional(),
});
const Held = z.object({ next: useGenericType(Holder, { T: z.lazy(() => Held).nullable() }) });
const Exclusive = z.xor([z.int(), z.array(z.lazy(() => Exclusive)), z.tuple([z.literal(0)])]);
const Team = z.object({
  members: z.array(z.lazy(() => Player)).default([{ team: { members: [] }, rank: 1 }]),
});
const Player = z.object({ team: Team, rank: z.int() });

/** Schemas that are hard for C++ in particular. */
export const awkward = defineSuite("awkward", {
  ObjectDefaults: [
    z.object({
      point: Point.default({ x: -(2 ** 40), tag: null }),
      value: Point.and(Stamp).default({ x: 1, at: new Date(5) }),
      other: z.union([Shape, z.string()]).default({ x: 2 }),
      held: useGenericType(Holder, { T: z.string().min(3) }).default({ held: "a\0b" }),
      pairs: z
        .map(z.int(), z.tuple([z.int64()], z.boolean()))
        .default(new Map([[1, [-(2n ** 63n), true]]])),
    }),
    {},
    { point: { x: 10 } },
    { point: { x: 1 }, value: { x: 1, at: 3 }, other: true, held: { held: "abc" }, pairs: [] },
  ],
  ThroughArgument: [Held, { next: { held: { next: { held: null, T: 1 } } } }],
  SameMembers: [
    z.object({
      text: useGenericType(Either, { T: z.string().min(3) }),
      shape: useGenericType(Either, { T: Shape }),
    }),
    { text: { one: "abc" }, shape: { one: { x: 1 } } },
    { text: { one: "a" }, shape: { one: "a" } },
    { text: { one: "ab" }, shape: { one: true } },
  ],
  // A tuple starts with its defaults, and what is read must replace them.
  GivenOverDefaults: [
    z.tuple([
      z.int().nullable().default(2),
      z.array(z.int()).default([1]),
      z.record(z.string(), z.int()).default({ a: 1 }),
      Point.default({ x: 1, tag: "old" }),
    ]),
    [null, [2], { b: 2 }, { x: 2 }],
    [],
  ],
  SameIntegers: [z.union([z.int().min(2 ** 40), z.int64()]), 2 ** 41, 5, "5"],
  OnlyOne: [Exclusive, [[[1], [[2]]]], [[0]]],
  MutualDefaults: [Team, {}, { members: [{ team: {}, rank: 2 }] }],
  JsonMember: [
    z.object({ v: z.union([Point, z.unknown()]).default([1]) }),
    {},
    { v: { x: 1, y: 1 } },
    { v: 1 },
  ],
  // Comparing these makes the compiler ask nlohmann whether each converts to JSON.
  JsonBesideNamed: [
    z.object({
      maybe: z.tuple([z.unknown(), Label]).nullable(),
      pairs: z.tuple([z.map(z.unknown(), Label), z.record(z.string(), z.tuple([z.unknown()]))]),
      byLevel: z.partialRecord(Level, z.unknown()).optional(),
      nested: z.array(z.tuple([z.array(Label), z.unknown()])).nullish(),
      held: useGenericType(Holder, { T: z.tuple([Label, z.unknown()]) }).optional(),
    }),
    { maybe: [1, { text: "a" }], pairs: [[[[], { text: "b" }]], { a: [null] }], nested: null },
    { maybe: null, pairs: [[], {}], byLevel: { low: {} }, nested: [[[{ text: "c" }], 1]] },
  ],
  JsonInUnions: [
    z.object({
      first: NoteOrJson.optional(),
      second: NoteOrJson.default({ note: "a" }),
      third: z.tuple([NoteOrJson]).default([[1]]),
      open: useGenericType(OrJson, { T: Mark }).default({ one: { mark: 1 } }),
      named: z.tuple([AnyJson, Tags]).optional(),
    }),
    {},
    { first: { note: 1 }, second: 2, open: { one: [] }, named: [0, [{ tag: "a" }]] },
  ],
  NoteOrJson: [NoteOrJson, { note: "a", more: 1 }, 1],
  JsonTree: [JsonTree, { next: [1, { all: [] }], all: [[{ all: [] }, null]], either: [[1]] }],
  NestedJson: [NestedJson, [[1], {}]],
  Note: [Note, { note: "a" }],
  Mark: [Mark, { mark: 1 }],
  AnyJson: [AnyJson, [1]],
  Tags: [Tags, [{ tag: "a" }]],
  Tag: [Tag, { tag: "a" }],
  Label: [Label, { text: "a" }],
  Level: [Level, "low"],
});

/** With `split`, this module's source file links against the codecs in that of `awkward`. */
export const importing = defineSuite("importing/more", {
  League: [
    z.object({
      teams: z.array(z.union([Team, Exclusive])),
      code: useGenericType(Holder, { T: z.string().regex(/^[a-z]+$/) }).optional(),
    }),
    { teams: [{}, [1]], code: { held: "abc" } },
    { teams: [{ members: [{ rank: 1 }] }] },
  ],
});
