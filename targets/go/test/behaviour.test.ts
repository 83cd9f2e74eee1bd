import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate, readZod } from "@x/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { go } from "../src/index.js";
import * as shop from "./shop.js";
import { checkModule, run } from "./toolchain.js";

function build(name: string, ...runs: ReturnType<typeof generate>[]) {
  const directory = fileURLToPath(new URL(`../build/${name}`, import.meta.url));
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(join(directory, "go"), { recursive: true });
  for (const { files, diagnostics } of runs) {
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    for (const { path, content } of files) writeFileSync(join(directory, path), content);
  }
  checkModule(directory);
  return directory;
}

const markup = [
  "Title\n\nLooks like a heading\n\nText with ``quotes'' and\n\n\n\n    indented code\n - a list",
  "+build linux\n\ngo:build linux\n\n//go:build linux\n\n[link]: https://example.com\n\nend",
  "#   Heading\n\n````js\nfence\n````\n\n1. one\n  2) two\n\n\u00a0x\u200b\0\ufeff*/ \\",
];

/** Shapes that test the layout: comments that gofmt rewrites, and lines at its length limits. */
function awkward() {
  const described = markup.map((text, i) => [
    `Described${i}`,
    z.object({ a: z.int().describe(text), "b c": z.int(), longer: z.email() }).describe(text),
  ]);
  const long = [40, 41, 42].flatMap((n) =>
    ["a", "ab"].map((tag) => [
      `L${tag.length}`.padEnd(n, "x"),
      z.union([z.literal(tag), z.literal(tag.padEnd(4, "c")), z.boolean(), z.null().array()]),
    ]),
  );
  return Object.fromEntries([...described, ...long]);
}

const modules = (...names: string[]) =>
  names.map((name, i) => ({ name, exports: { [`InModule${i}`]: z.object({ mail: z.email() }) } }));

test("Go programs can use the output of several runs as one package", () => {
  const odd = [
    "a_test",
    "a_linux",
    "a_arm64.b",
    "billing/invoice",
    "_hidden",
    "zodx_support",
    "billing_invoice",
  ];
  const { model, diagnostics } = readZod([{ name: "shop", exports: shop }, ...modules(...odd)]);
  expect(diagnostics).toEqual([]);
  const directory = build(
    "behaviour",
    generate(model, [go()]),
    generate(awkward(), [go({ header: markup.join("\n") })]),
    generate(
      { Quoted: z.object({ pin: z.int() }), QuotedMode: z.enum(["on", "off"]) },
      [go({ quoteValues: true })],
      { module: "quoted" },
    ),
  );
  cpSync(new URL("go/tests", import.meta.url), directory, { recursive: true });
  expect(run(directory, "go", "test", "-vet=off", "-count=1", ".")).toMatch(/^ok/);
});

test("inlineSupport gives one file that builds alone", () => {
  const result = generate({ Stamp: z.object({ at: z.date() }) }, [
    go({ inlineSupport: true, package: "one" }),
  ]);
  expect(result.files).toHaveLength(1);
  expect(result.files[0].content).toContain("\npackage one\n");
  build("inline", result);
});
