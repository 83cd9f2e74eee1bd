import type { ZodType } from "zod";
import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { ABSENT, builders, feature } from "./build.js";

/** The schemas that any application has, each by itself. */
export function everyday(dialect: Dialect): Suite {
  const { z, field } = builders(dialect);
  const Tree = z.object({
    label: z.string(),
    get children() {
      return z.array(Tree);
    },
  });
  const Link = z.object({
    value: z.int(),
    get next() {
      return Link.nullable();
    },
  });
  const Expr: ZodType = z.discriminatedUnion("op", [
    z.object({ op: z.literal("num"), value: z.number() }),
    z.object({
      op: z.literal("add"),
      get left() {
        return Expr;
      },
      get right() {
        return Expr;
      },
    }),
  ]);
  const id = "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60";

  return feature("everyday", {
    Scalars: [
      z.object({ s: z.string(), n: z.number(), b: z.boolean() }),
      { s: "añ\u0000😀", n: -1.5e-7, b: false },
    ],
    Integer: field(z.int(), 0, -3, 1.5, 2 ** 53 - 1, 2 ** 53, 1e21),
    Unsigned: field(z.uint32(), 0, 4294967295, 4294967296, -1),
    Range: field(z.number().gt(0).lte(10), 0, 0.001, 10, 10.001),
    Step: field(z.number().multipleOf(0.1), 0.3, 0.35, 12),
    Length: field(z.string().min(2).max(3), "a", "ab", "ñññ", "😀😀😀", "abcd"),
    Pattern: field(z.string().regex(/^[a-z0-9]+$/), "abc1", "ABC", "abc\n", "a".repeat(50_000)),
    Password: field(z.string().regex(/^(?=.*[a-z])(?=.*\d).{8,}$/), "abcdefg1", "abcdefgh", "a1"),
    Formats: [
      z.object({ id: z.uuid(), mail: z.email(), at: z.iso.datetime() }),
      { id, mail: "a@example.com", at: "2024-02-29T10:00:00Z" },
      { id, mail: "a@example.com", at: "2023-02-29T10:00:00Z" },
    ],
    Optional: field(z.string().optional(), ABSENT, "x", null),
    Nullable: field(z.string().nullable(), ABSENT, "x", null),
    Nullish: field(z.string().nullish(), ABSENT, "x", null),
    Defaults: [
      z.object({ n: z.int().default(3), tags: z.array(z.string()).default([]) }),
      {},
      { n: 0, tags: ["a"] },
    ],
    Fallback: field(z.enum(["low", "high"]).catch("low"), ABSENT, "high", "other"),
    Trimmed: field(z.string().trim().min(1), "  a ", "   "),
    Literals: [
      z.object({ s: z.literal("a"), n: z.literal(2), b: z.literal(true) }),
      { s: "a", n: 2, b: true },
      { s: "a", n: 3, b: false },
    ],
    PlainEnum: field(z.enum(["Admin", "User"]), "Admin", "User", "admin"),
    OddEnum: field(
      z.enum(["in-progress", "in_progress", "2xx", "", "delete", "a/b", "NULL"]),
      "in-progress",
      "in_progress",
      "2xx",
      "",
      "NULL",
    ),
    NumericEnum: field(z.enum({ Low: 1, High: 10 }), 1, 10, 0, "Low"),
    Keywords: [
      z.object({
        class: z.string(),
        default: z.int(),
        type: z.string(),
        errno: z.int(),
        linux: z.boolean(),
      }),
      { class: "a", default: 1, type: "t", errno: 2, linux: true },
    ],
    OddKeys: [
      z.object({
        userId: z.int(),
        user_id: z.int(),
        "content-type": z.string(),
        $ref: z.string(),
        "2fa": z.boolean(),
        名前: z.string(),
      }),
      { userId: 1, user_id: 2, "content-type": "a", $ref: "#", "2fa": true, 名前: "n" },
    ],
    Comments: [
      z
        .object({ v: z.string().describe("ends */ a comment\nsecond line \\") })
        .describe("path C:\\"),
      { v: "x" },
    ],
    Empty: [z.object({}), {}, { extra: 1 }],
    Strict: [z.strictObject({ a: z.int() }), { a: 1 }, { a: 1, b: 2 }],
    Loose: [z.looseObject({ a: z.int() }), { a: 1, b: { c: [null] } }],
    Catchall: [z.object({ a: z.string() }).catchall(z.int()), { a: "x", b: 1 }, { a: "x", b: "y" }],
    Arrays: field(z.array(z.array(z.boolean())).min(1), [[true], []], []),
    NullItems: field(z.array(z.int().nullable()), [1, null], []),
    Tuple: field(z.tuple([z.string(), z.int()]), ["a", 1], ["a"], ["a", 1, 2]),
    TupleRest: field(z.tuple([z.string()], z.int()), ["a"], ["a", 1, 2], ["a", "b"]),
    Dictionary: field(z.record(z.string(), z.int()), {}, { a: 1, "": 2 }),
    EnumKeys: field(
      z.record(z.enum(["a", "b"]), z.int()),
      { a: 1, b: 2 },
      { a: 1 },
      { a: 1, b: 2, c: 3 },
    ),
    Anything: field(z.unknown(), null, { a: [1, "b"] }),
    ScalarUnion: field(z.union([z.string(), z.int(), z.boolean()]), "1", 1, true, 1.5),
    LiteralUnion: field(
      z.union([z.literal("auto"), z.literal("none"), z.int()]),
      "auto",
      "none",
      4,
      "other",
    ),
    FirstMatch: field(
      z.union([z.object({ a: z.string().min(3) }), z.object({ a: z.string(), b: z.int() })]),
      { a: "long", b: 1 },
      { a: "s", b: 1 },
      { a: "s" },
    ),
    Tagged: field(
      z.discriminatedUnion("kind", [
        z.object({ kind: z.literal("circle"), r: z.number() }),
        z.object({ kind: z.literal("box"), w: z.number() }),
      ]),
      { kind: "circle", r: 1 },
      { kind: "box", w: 2 },
      { kind: "box", r: 1 },
    ),
    BoolTagged: field(
      z.discriminatedUnion("ok", [
        z.object({ ok: z.literal(true), data: z.string() }),
        z.object({ ok: z.literal(false), error: z.string() }),
      ]),
      { ok: true, data: "d" },
      { ok: false, error: "e" },
    ),
    Both: field(
      z.intersection(
        z.object({ a: z.string(), id: z.int() }),
        z.object({ b: z.string(), id: z.int().min(1) }),
      ),
      { a: "a", b: "b", id: 1 },
      { a: "a", b: "b", id: 0 },
    ),
    Tree: [Tree, { label: "r", children: [{ label: "c", children: [] }] }],
    Link: [Link, { value: 1, next: { value: 2, next: null } }],
    Expression: field(Expr, {
      op: "add",
      left: { op: "num", value: 1 },
      right: { op: "num", value: 2 },
    }),
  });
}
