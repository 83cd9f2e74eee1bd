import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { generate, readZod } from "@x/core";
import { decode, encode } from "@x/wire";
import { expect, test } from "vitest";
import * as z from "zod";
import { cppDriver } from "../../cpp/test/driver.js";
import { writeFiles } from "../../cpp/test/toolchain.js";
import tsDriver from "../../ts/test/driver.js";
import goDriver from "./driver.js";

const Part = z.object({
  name: z.string().min(1),
  get parts() {
    return z.array(Part);
  },
});

const Shipment = z.object({
  id: z.uuid(),
  sent: z.date(),
  serial: z.uint64(),
  weights: z.array(z.number()),
  seal: z.instanceof(Uint8Array),
  labels: z.set(z.string()),
  stock: z.map(z.int(), z.boolean()),
  notes: z.array(z.object({ text: z.string().nullish() })),
  route: z.discriminatedUnion("by", [
    z.object({ by: z.literal("air"), flight: z.string() }),
    z.object({ by: z.literal("sea"), position: z.tuple([z.number(), z.number()]) }),
  ]),
  contents: Part,
  extra: z.unknown(),
});

const shipment = {
  id: "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60",
  sent: new Date("2024-02-29T10:00:00.123Z"),
  serial: 2n ** 64n - 1n,
  weights: [0.1, 1e21, 5e-324, -(2 ** 53) + 1],
  seal: new Uint8Array([0, 255, 7]),
  labels: new Set(['<"fragile">', "añ\0😀\u2028"]),
  stock: new Map([[-1, true]]),
  notes: [{}, { text: null }, { text: "" }],
  route: { by: "sea", position: [59.9, -0.000001] },
  contents: { name: "crate", parts: [{ name: "box", parts: [] }] },
  extra: { any: [null, { thing: 1.5 }] },
};

/** Builds a driver's program, and gives a function that passes a document through it. */
async function station(driver) {
  const { model } = readZod([{ name: "shipment", exports: { Part, Shipment } }]);
  const { files, diagnostics } = generate(model, [driver.target]);
  expect(diagnostics).toEqual([]);
  const directory = fileURLToPath(new URL(`../build/relay/${driver.name}`, import.meta.url));
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, files);
  const types = [{ id: "Shipment", module: "shipment", name: "Shipment", schema: Shipment }];
  const { answer, command } = await driver.build({ directory, model, files, types });
  return (json) => {
    const request = { type: "Shipment", json };
    const input = `${JSON.stringify(request)}\n`;
    const reply =
      answer?.(request) ?? JSON.parse(execFileSync(command, { input, encoding: "utf8" }));
    expect(reply, driver.name).toMatchObject({ ok: true });
    return reply.json;
  };
}

test("a document passes from TypeScript through C++ and Go and back, unchanged", async () => {
  const [ts, cpp, go] = await Promise.all([tsDriver, cppDriver("cpp"), goDriver].map(station));
  const sent = ts(JSON.stringify(encode(Shipment, shipment)));
  const returned = ts(go(cpp(sent)));
  expect(JSON.parse(returned)).toStrictEqual(JSON.parse(sent));
  expect(decode(Shipment, JSON.parse(returned))).toStrictEqual(shipment);
});
