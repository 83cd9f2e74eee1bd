import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature, raw } from "./build.js";

export function containers(dialect: Dialect): Suite[] {
  const { z, needs, field, packed } = builders(dialect);
  const Corner = z.object({ x: z.int(), y: z.int() });
  const Side = z.enum(["left", "right"]);

  const objects = feature("objects", {
    Corner: [Corner, { x: 1, y: 2, z: 3 }, { X: 1, y: 2 }, [1, 2], null],
    NoKeys: [z.strictObject({}), {}, { a: 1 }, []],
    AnyKeys: [z.looseObject({}), {}, { a: null, "": [{}], A: 1.5 }],
    NestedPolicies: field(
      z.looseObject({ strict: z.strictObject({ plain: Corner }) }),
      { strict: { plain: { x: 1, y: 2, dropped: 1 } }, kept: { a: 1 } },
      { strict: { plain: { x: 1, y: 2 }, refused: 1 } },
    ),
    CatchallObjects: [
      z.object({ id: z.int().optional() }).catchall(Corner.nullable()),
      { a: { x: 1, y: 2, z: 3 }, b: null },
      { id: 1, ID: 1 },
    ],
    DerivedObjects: packed({
      picked: [Corner.pick({ x: true }), { x: 1, y: "dropped" }],
      extended: [
        Corner.extend({ y: z.string(), z: z.int() }),
        { x: 1, y: "a", z: 3 },
        { x: 1, y: 2, z: 3 },
      ],
      partial: [Corner.partial(), {}, { y: 1 }],
      key: [Corner.keyof(), "x", "z"],
    }),
    OpenValues: packed({
      json: [z.json(), { a: [1, 2.5, "b", null, true, { "": {} }] }, 1e21],
      any: [z.array(z.any()), [null, [[]], "\0"]],
      table: [z.record(z.string(), z.unknown()), { a: null, b: { c: 1 } }, []],
    }),
  });

  const collections = feature("collections", {
    ArraySizes: packed({
      between: [z.array(z.int()).min(1).max(2), [], [1], [1, 2], [1, 2, 3]],
      exact: [z.array(z.string()).length(2), ["a", "b"], ["a"]],
      nonempty: [z.array(z.boolean()).nonempty(), [false, true], []],
      checked: [z.array(z.array(z.string().min(1)).max(1)), [["a"], []], [[], [""]], [["a", "b"]]],
      empty: [z.array(z.never()), [], [1]],
      optional: [z.array(z.int().optional()), [1], [null]],
      nullRows: [
        z.array(z.array(Corner.nullable()).nullable()),
        [null, [], [null, { x: 1, y: 2 }]],
      ],
    }),
    Tuples: packed({
      none: [z.tuple([]), [], [1]],
      one: [z.tuple([Corner]), [{ x: 1, y: 2, z: 3 }], []],
      same: [z.tuple([z.number(), z.number()]), [1.5, 2], { 0: 1, 1: 2 }],
      optional: [
        z.tuple([z.string(), z.int().optional(), z.boolean().nullish()]),
        ["a"],
        ["a", 1],
        ["a", 1, null],
        ["a", null],
        [],
      ],
      filled: [z.tuple([z.string(), z.int().default(4)]), ["a"], ["a", 1]],
      rest: [
        z.tuple([z.string(), z.int().optional()], z.boolean()),
        ["a"],
        ["a", 1, true, false],
        ["a", true],
        [],
      ],
      nested: [z.tuple([z.tuple([z.null()]), z.array(z.int())]), [[null], []]],
    }),
    Records: packed({
      lists: [z.record(z.string(), z.array(z.int())), { a: [], b: [1] }, { a: null }],
      nested: [
        z.record(z.string(), z.record(z.string(), Corner.nullable())),
        { a: {}, b: { c: null, d: { x: 1, y: 2 } } },
      ],
      checked: [z.record(z.string().regex(/^[a-z]{2}$/), z.int()), { en: 1 }, { eng: 1 }],
      trimmed: [z.record(z.string().trim(), z.int()), { " a ": 1 }],
      template: needs("z.templateLiteral", () => [
        z.record(z.templateLiteral(["x-", z.string()]), z.int()),
        { "x-a": 1 },
        { a: 1 },
      ]),
      numeric: [
        z.record(z.number(), z.string()),
        { 1: "a", "-2.5": "b" },
        { "01": "a" },
        { "1.50": "a" },
        { "1e2": "a" },
        { a: "a" },
      ],
      integer: [z.record(z.int().min(1), z.string()), { 7: "a" }, { 0: "a" }, { 1.5: "a" }],
      hostile: [
        z.record(z.string(), z.int()),
        { constructor: 1, toString: 2, "a.b": 3, "\0": 4, "~/": 5 },
      ],
    }),
    ListedKeys: packed({
      all: [z.record(Side, z.int()), { left: 1, right: 2 }, { left: 1 }],
      some: [z.partialRecord(Side, z.int()), {}, { right: 2 }, { up: 1 }],
      optional: [z.record(Side, z.int().optional()), {}, { left: 1 }, { up: 1 }],
      filled: [z.record(Side, z.int().default(0)), {}, { left: 1 }],
      numbers: [z.record(z.literal([1, 2]), z.string()), { 1: "a", 2: "b" }, { 1: "a" }],
      exponents: [z.record(z.literal([1e21, 1e-7]), z.int()), { "1e+21": 1, "1e-7": 2 }],
      single: [z.record(z.literal("only"), z.int()), { only: 1 }, {}],
      loose: needs("z.looseRecord", () => [
        z.looseRecord(Side, z.int()),
        { left: 1, right: 2, up: "kept" },
      ]),
    }),
    LoosePatternKeys: needs("z.looseRecord", () =>
      field(z.looseRecord(z.string().startsWith("n"), z.int()), { n1: 1, s: "a" }, { n1: "a" }),
    ),
    Side: [Side, "left", "Left"],
    NamedCorners: [
      z.array(Corner).max(2),
      [],
      [
        { x: 1, y: 2 },
        { x: 1, y: "2" },
      ],
    ],
    NamedPair: [z.tuple([Side, z.int()]), ["left", 1]],
    NamedTable: [z.record(z.string().min(1), Side), { a: "left" }, ...raw('{"":"left"}')],
  });

  return [objects, collections];
}
