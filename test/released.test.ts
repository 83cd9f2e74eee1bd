// Each folder in `released` is a project as that commit generated it. They are never edited.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { decode, encode } from "@x/wire";
import { describe, expect, test } from "vitest";
import { project } from "../packages/cli/test/project.js";
import { run } from "../targets/go/test/toolchain.js";
import { compile, complaints } from "../targets/ts/test/compiler.js";

const released = fileURLToPath(new URL("released", import.meta.url));

const line = { sku: "TEA-1", price: { cents: 250, currency: "EUR" } };
const order = {
  id: "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60",
  serial: "9007199254740993",
  placedAt: "2026-03-01T10:00:00+01:00",
  shipping: { city: "Bonn", zip: "53111" },
  lines: [line],
  payment: { kind: "card", last4: "4242" },
  coupon: null,
  labels: { gift: "yes" },
  dropped: true,
};
const documents = [order, { ...order, lines: [{ ...line, quantity: 1.5 }] }].map((each) =>
  JSON.stringify(each),
);

const consumers = {
  async TypeScript({ path }) {
    expect(complaints(compile([path("consumers/main.ts")], { target: "es2022" }))).toEqual([]);
    return (await import(path("consumers/main.ts"))).main(...documents).join("\n");
  },
  "C++"({ root, path }) {
    run(root, "g++", "-std=c++17", "-Wall", "-Werror", "consumers/main.cpp", "-o", "main");
    return run(root, path("main"), ...documents);
  },
  Go: ({ root }) => run(root, "go", "run", "./consumers/go", ...documents),
};

describe.each(readdirSync(released))("a project of %s", (commit) => {
  const folder = join(released, commit);
  const files = Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(folder, path), readFileSync(path, "utf8")]),
  );
  const upgraded = (more = {}) => {
    const copy = project({ ...files, ...more });
    const { status, stderr } = copy.zodx("generate");
    // A slow run names its steps.
    const problems = stderr.replace(/^.*…\n/gm, "");
    expect({ status, problems }).toEqual({ status: 0, problems: "" });
    return copy;
  };

  test("keeps its files, its .proto files and its lock", () => {
    const copy = upgraded();
    expect(Object.keys(files).filter((name) => !copy.has(name))).toEqual([]);
    for (const name of Object.keys(files).filter((each) => each.startsWith("generated/proto/"))) {
      expect(copy.read(name), name).toBe(files[name]);
    }
    expect(copy.zodx("check").status).toBe(0);
  });

  test("loses the files of a removed module, which only its record knows", () => {
    const copy = upgraded({
      "zodx.config.ts": files["zodx.config.ts"].replace(', "schemas/layers.ts"', ""),
    });
    const stale = ["ts/api.ts", "cpp/api.hpp", "go/api.go"].map((name) => `generated/${name}`);
    expect(stale.filter((name) => name in files && !copy.has(name))).toEqual(stale);
  });

  test.each(Object.keys(consumers))("still runs its consumer in %s", async (language) => {
    const copy = upgraded();
    const { Order } = await import(join(folder, "schemas/order.ts"));
    const [summary, json, path, rest] = (await consumers[language](copy)).split("\n");
    expect(summary).toBe("9007199254740993 Bonn TEA-1 1 4242 true");
    expect(JSON.parse(json)).toEqual(encode(Order, decode(Order, order)));
    expect(path).toBe("lines/0/quantity");
    expect(rest).toBe("Tea 5 b");
  });
});
