import {
  API_VERSION,
  createGenericType,
  Domain,
  generate,
  useGenericType,
  Zod2XModel,
} from "@x/core";
import { describe, expect, it } from "vitest";
import * as newest from "zod";
import * as z3 from "zod-3.23";
import * as earliest from "zod-4.0";
import { loadRelease, RELEASES } from "../../../conformance/scripts/releases.js";
import { read, ref } from "./read.js";

function schemasOf(z) {
  const Spot = z.object({ at: z.tuple([z.number(), z.int32()], z.string()) }).meta({ id: "Place" });
  const Tree = z.object({
    label: z.string().trim().min(1, "empty"),
    get kids() {
      return z.array(Tree);
    },
  });
  return {
    Tree,
    Trip: z.strictObject({
      to: Spot.describe("end"),
      seats: z.int().default(1).optional(),
      mode: z.enum(["bus", "rail"]).catch("bus"),
      note: z.string().nullish(),
      fares: z.record(z.enum(["adult"]), z.int64()),
      stops: z.set(z.date()).max(3),
      pay: z.discriminatedUnion("by", [
        z.object({ by: z.literal("cash") }),
        z.object({ by: z.literal("card") }),
      ]),
      both: z.object({ a: z.array(z.any()) }).and(z.looseObject({ b: z.string().refine(Boolean) })),
    }),
  };
}

it("reads what has not changed since Zod 4.0 alike in both", () => {
  expect(read(schemasOf(earliest)).model).toEqual(read(schemasOf(newest)).model);
});

describe.each(RELEASES)("under Zod %s", (release) => {
  const wrappers = {
    optional: (s) => s.optional(),
    nullable: (s) => s.nullable(),
    required: (s, z) => z.object({ v: s }).required().shape.v,
    default: (s) => s.default(" dd "),
    badDefault: (s) => s.default(""),
    catch: (s) => s.catch("c"),
    lazy: (s, z) => z.lazy(() => s),
    orUndefined: (s, z) => s.or(z.undefined()),
    pipe: (s, z) => s.pipe(z.string().toUpperCase().min(1)),
    pipeToOptional: (s, z) => s.pipe(z.string().optional()),
  };
  const stacks = [1, 2, 3].reduce(
    (all) => [[], ...all.flatMap((stack) => Object.keys(wrappers).map((name) => [...stack, name]))],
    [[]],
  );
  // Up to 4.2, Zod 4 keeps no link from a refined schema to its original.
  const refined = (schema) => (/^4\.[012]$|v4/.test(release) ? schema : schema.refine(Boolean));
  const containers = {
    key: [(z, v) => z.object({ v }), {}, "v"],
    item: [(z, v) => z.tuple([z.null(), v]), [null], 1],
  };

  it.each(Object.keys(containers))("a missing %s comes to what it does in Zod", async (name) => {
    const { zod: z } = await loadRelease(release);
    const [contain, document, key] = containers[name];
    const schemas = stacks.map((stack) =>
      contain(
        z,
        stack.reduce((s, each) => wrappers[each](s, z), z.string().trim().min(2)),
      ),
    );
    const { lookup } = read(Object.fromEntries(schemas.map((schema, i) => [`S${i}`, schema])));
    const differences = schemas.flatMap((schema, i) => {
      const { fields, type } = lookup.declaration(ref(`S${i}`));
      const slot = fields?.[0] ?? type.items[1];
      const ours = slot.default ?? (slot.optional ? "absent" : "rejected");
      // The compiled objects of 4.3 and 4.4 write out a default that they have just refused.
      const { success, data } = schema.safeParse(document, { jitless: true });
      const zods = success ? (data[key] ?? "absent") : "rejected";
      // What a reported pipe supplies is left to Zod.
      const isLeft = ours === "absent" && success && JSON.stringify(slot).includes('"transform"');
      return ours === zods || isLeft ? [] : [`${stacks[i].join(".")}: ${ours}, but Zod: ${zods}`];
    });
    expect(differences).toEqual([]);
  });

  it("no refinement or transform runs on a default", async () => {
    const { zod: z } = await loadRelease(release);
    const calls = [];
    const spy = (value) => calls.push(value);
    const text = z.string().refine(spy);
    const { fields } = read({
      S: z.object({ a: text.default("a").refine(spy), b: text.transform(spy).default("b") }),
    }).get("S");
    expect(calls).toEqual([]);
    expect(fields).toMatchObject([{ default: "a" }, { optional: true }]);
  });

  it("a custom type says for itself whether it may be missing", async () => {
    const { zod: z } = await loadRelease(release);
    const shape = { strict: z.custom((v) => v.length > 0), lax: z.custom((v) => v !== 1) };
    const [strict, lax] = read({ S: z.object(shape) }).get("S").fields;
    expect(strict.optional).toBe(false);
    expect(lax.optional).toBe(z.object({ lax: shape.lax }).safeParse({}).success);
  });

  it("a described or refined type is still that type", async () => {
    const { zod: z } = await loadRelease(release);
    const Spot = z.object({ x: z.number() }).describe("A spot");
    const Trip = z.object({
      from: Spot.describe("start"),
      to: refined(Spot).optional(),
      via: Spot.brand("Via"),
    });
    const { names, get } = read({ Spot, Trip });
    expect(names).toEqual(["Spot", "Trip"]);
    expect(get("Spot").description).toBe("A spot");
    expect(get("Trip").fields.map(({ type, description }) => [type.name, description])).toEqual([
      ["Spot", "start"],
      ["Spot", undefined],
      ["Spot", undefined],
    ]);
  });

  it("layers and generics are read, and instances validate", async () => {
    const { zod: z } = await loadRelease(release);
    const T = createGenericType("T", z);
    const Shop = Domain({ namespace: "SHOP", file: "shop", skipLayerInterface: false })(
      class Shop extends Zod2XModel {
        item = z.object({ id: z.string() });
        again = this.item;
        page = z.object({ first: T.describe("top"), rest: z.array(refined(T)).optional() });
        items = useGenericType(this.page, { T: this.item });
      },
    );
    const { get } = read({ Shop });
    expect(get("Again")).toMatchObject({ kind: "alias", type: ref("Item", "shop") });
    expect(get("Page").fields[0]).toMatchObject({ optional: false, type: { kind: "parameter" } });
    expect(get("Items").type.arguments).toEqual({ T: ref("Item", "shop") });
    const { items } = new Shop();
    expect(items.safeParse({ first: { id: "a" }, rest: [{ id: "b" }] }).success).toBe(true);
    expect(items.safeParse({ first: { id: 1 } }).success).toBe(false);
    expect(items.safeParse({ first: { id: "a" }, rest: [{}] }).success).toBe(false);
  });
});

describe("Zod 3's .int()", () => {
  const int = z3.number().int();
  const kindOf = (schema, options) => read({ S: schema }, options).get("S").type.kind;

  it("is an integer only where its bounds are safe", () => {
    const schemas = [int, int.positive(), int.max(2 ** 53).min(0), int.safe(), int.min(0).lt(9)];
    expect(schemas.map((each) => kindOf(each))).toEqual([
      ...["number", "number", "number"],
      ...["integer", "integer"],
    ]);
  });

  it("is always an integer under safeIntegers", () => {
    expect(kindOf(int.positive(), { safeIntegers: true })).toBe("integer");
    expect(kindOf(z3.number(), { safeIntegers: true })).toBe("number");
  });
});

it("keeps the messages of Zod 3", () => {
  const S = z3.string({ invalid_type_error: "text, please" }).min(1, "empty");
  expect(read({ S }).get("S").type).toMatchObject({
    message: "text, please",
    checks: [{ message: "empty" }],
  });
});

it("passes over a message that needs the running application", () => {
  let locale: { t(key: string): string };
  const S = newest.string().min(1, { error: () => locale.t("short") });
  expect(read({ S }).get("S").type.checks).toEqual([{ kind: "minSize", value: 1 }]);
});

it("finds the metadata of each copy of Zod in one run", async () => {
  const meta = { description: "d", proto: { field: 7 } };
  const schemas = { Early: earliest.object({}).meta(meta), Late: newest.object({}).meta(meta) };
  const { get } = read({ ...schemas, Old: z3.object({}).describe("d") });
  for (const name of ["Early", "Late"]) {
    expect(get(name)).toMatchObject({ description: "d", meta: { proto: { field: 7 } } });
  }
  expect(get("Old").description).toBe("d");
});

it("hands a target of API version 1 no dialect, and warns of each", () => {
  const S = z3
    .object({
      text: z3.string().min(3).url(),
      count: z3.number().int().multipleOf(5),
      table: z3.record(z3.number()),
    })
    .catchall(z3.null());
  let seen = "";
  const target = {
    name: "old",
    apiVersion: API_VERSION,
    generate(model) {
      seen = JSON.stringify(model);
      return { files: [], diagnostics: [] };
    },
  };
  const { diagnostics } = generate({ S }, [target]);
  expect(seen).toContain('"minSize","value":2');
  expect(seen).not.toMatch(/"(unit|keeps|tolerance|decimals|checksProto)"/);
  expect(diagnostics.map(({ path, inexact }) => inexact && path)).toEqual([
    ...["S", "S.text", "S.text"],
    ...["S.count", "S.count", "S.table"],
  ]);
});

it("takes only a bare instanceof of Zod 3 for a date or bytes", () => {
  const { fields } = read({
    S: z3.object({
      date: z3.instanceof(Date),
      buffer: z3.instanceof(Buffer, { message: "bytes" }),
      either: z3.custom((v) => v instanceof Date || v instanceof URL, "one of them"),
      recent: z3.custom((v) => v instanceof Date && v.getTime() > 0, "a recent date"),
    }),
  }).get("S");
  expect(fields.map(({ type }) => type.kind)).toEqual(["date", "bytes", "unknown", "unknown"]);
});
