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
