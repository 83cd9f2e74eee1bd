import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineSuite } from "@x/conformance";
import { decode, encode } from "@x/wire";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { cppDriver } from "../../targets/cpp/test/driver.js";
import go from "../../targets/go/test/driver.js";
import ts from "../../targets/ts/test/driver.js";
import { connect } from "../src/run/connect.js";
import { prepare } from "../src/run/prepare.js";

const Shipment = z.object({
  id: z.uint64(),
  ref: z.uuid(),
  sent: z.date(),
  seal: z.instanceof(Uint8Array),
  "content-type": z.string(),
  weight: z.number(),
  note: z.string().nullish(),
  tags: z.set(z.enum(["cold", "fragile"])),
  stops: z.map(z.int(), z.tuple([z.number(), z.number()])),
  payer: z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), last4: z.string().regex(/^\d{4}$/) }),
    z.looseObject({ by: z.literal("invoice"), days: z.int().default(30) }),
  ]),
  extra: z.unknown(),
  get parts() {
    return z.array(Shipment);
  },
});

const part = {
  id: 0n,
  ref: "00000000-0000-0000-0000-000000000000",
  sent: new Date("1969-07-20T20:17:40.001Z"),
  seal: new Uint8Array(),
  "content-type": "",
  weight: 5e-324,
  tags: new Set(),
  stops: new Map(),
  payer: { by: "card", last4: "0042" },
  extra: -(2 ** 53) + 1,
  parts: [],
};

const shipment = {
  id: 2n ** 64n - 1n,
  ref: "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60",
  sent: new Date("2024-02-29T12:00:00.123Z"),
  seal: new Uint8Array([0, 251, 255]),
  "content-type": 'é😀 "\\\0\n\u2028<&>',
  weight: 0.1 + 0.2,
  note: null,
  tags: new Set(["fragile", "cold"]),
  stops: new Map([
    [2, [59.91, 10.75]],
    [-1, [1e21, -1e-7]],
    [0, [59.9, -0.000001]],
  ]),
  payer: { by: "invoice", days: 0, kept: { a: [null, 2 ** 53 - 1] } },
  extra: { any: [null, { thing: 1.5 }] },
  parts: [part, { ...part, note: "" }],
};

/** Has a driver's generated code decode the text and encode it again. */
async function through(driver, json) {
  const directory = mkdtempSync(join(tmpdir(), "zodx-relay-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  const suite = defineSuite("relay", { Shipment: [Shipment] });
  const { job } = prepare(driver.target, [suite], directory);
  const connection = connect(await driver.build(job), directory, 60_000);
  const replies = await connection.ask([{ type: job.types[0].id, json }]);
  expect(await connection.close()).toBeUndefined();
  expect(replies).toMatchObject({ answers: [{ ok: true, json: expect.any(String) }] });
  return replies.answers[0].json;
}

it("a document goes from TypeScript through C++ and Go and comes back unchanged", async () => {
  const sent = await through(ts, JSON.stringify(encode(Shipment, shipment)));
  let text = sent;
  for (const driver of [cppDriver("cpp"), go, ts]) text = await through(driver, text);
  // The order of a set or map is free, so those are compared as values, below.
  const inAnyOrder = { tags: expect.any(Array), stops: expect.any(Array) };
  expect(JSON.parse(text)).toStrictEqual({ ...JSON.parse(sent), ...inAnyOrder });
  expect(decode(Shipment, JSON.parse(text))).toStrictEqual(shipment);
});
