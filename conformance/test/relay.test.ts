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
  get parts() {
    return z.array(Shipment);
  },
});

const part = {
  id: 0n,
  sent: new Date("1969-07-20T20:17:40.001Z"),
  seal: new Uint8Array(),
  "content-type": "",
  weight: 5e-324,
  tags: new Set(),
  stops: new Map(),
  payer: { by: "card", last4: "0042" },
  parts: [],
};

const shipment = {
  id: 2n ** 64n - 1n,
  sent: new Date("2024-02-29T12:00:00.123Z"),
  seal: new Uint8Array([0, 251, 255]),
  "content-type": 'é😀 "\\\0\n\u2028<&>',
  weight: 0.1 + 0.2,
  note: null,
  tags: new Set(["fragile", "cold"]),
  stops: new Map([
    [2, [59.91, 10.75]],
    [-1, [1e21, -1e-7]],
  ]),
  payer: { by: "invoice", days: 0, kept: { a: [null, 2 ** 53 - 1] } },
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
  let text = JSON.stringify(encode(Shipment, shipment));
  for (const driver of [ts, cppDriver("cpp"), go]) text = await through(driver, text);
  expect(decode(Shipment, JSON.parse(text))).toStrictEqual(shipment);
});
