import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createGenericType, generate, useGenericType } from "@x/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { cpp } from "../src/index.js";
import { isUsableName, typeName } from "../src/names.js";
import { SUPPORT_VERSION } from "../src/support.js";
import { supportFiles } from "../src/support-files.js";

function header(schemas, options = {}) {
  const { files, diagnostics } = generate(schemas, [cpp(options)]);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return files[0].content;
}

const Status = z.enum(["pending", "paid"]);
const Audit = z.object({ createdAt: z.date() });
const Order = z
  .object({
    id: z.string().length(8).describe("Printed on the invoice"),
    status: Status.default("pending"),
    items: z.array(z.object({ sku: z.string(), quantity: z.int().min(1).max(99) })).min(1),
    payment: z.discriminatedUnion("method", [
      z.object({ method: z.literal("card"), last4: z.string() }),
      z.object({ method: z.literal("cash") }),
    ]),
    note: z.string().nullish(),
  })
  .describe("What a customer has bought");
const Page = z.object({ items: z.array(createGenericType("T")) });
const shop = {
  Status,
  Audit,
  Order,
  Stored: Order.and(Audit),
  Page,
  Codes: useGenericType(Page, { T: z.string().max(3) }),
};

describe("generated code", () => {
  test("reads like this in C++17", async () => {
    await expect(header(shop, { namespace: "shop" })).toMatchFileSnapshot(
      "__snapshots__/shop17.hpp",
    );
  });

  test("reads like this as C++11 classes", async () => {
    const text = header({ Status, Order }, { namespace: "shop", standard: 11, outType: "class" });
    await expect(text).toMatchFileSnapshot("__snapshots__/shop11.hpp");
  });

  test("is one file with inlineSupport, and includes nothing of its own", () => {
    const { files } = generate(shop, [cpp({ inlineSupport: true })]);
    expect(files.map(({ path }) => path)).toEqual(["cpp/schemas.hpp"]);
    expect(files[0].content).not.toContain('#include "');
  });

  test.each([
    [17, "std"],
    [11, "boost"],
  ])("can decode an optional in C++%i where no type has one", (standard, support) => {
    expect(header({ Audit }, { standard })).toContain(`#include "zodx/${support}.hpp"`);
  });

  test.each([
    ["std::int32_t", z.int().min(0).max(100)],
    ["std::uint32_t", z.uint32()],
    ["std::int64_t", z.int().min(0)],
    ["std::int64_t", z.uint32().catch(-1)],
    ["std::uint64_t", z.uint64()],
    ["zodx::BigInt", z.uint64().default(-1n)],
    ["zodx::BigInt", z.bigint()],
  ])("holds an integer in the narrowest type, here %s", (type, v) => {
    expect(header({ Holder: z.object({ v }) })).toContain(`  ${type} v`);
  });

  test("comes promptly for a chain of 5,000 types and an enum of 10,000 values", () => {
    const schemas = { T0: z.enum(Array.from({ length: 10_000 }, (_, i) => `v${i}`)) };
    for (let i = 1; i < 5000; i++) schemas[`T${i}`] = z.object({ before: schemas[`T${i - 1}`] });
    const text = header(schemas);
    expect(text).toContain("  T4998 before;");
    expect(text).toContain('{"v9999", schemas::T0::V9999}');
  });
});

describe("names", () => {
  test("avoid every macro of the usual system headers", () => {
    const headers = `cassert cerrno cfenv cfloat cinttypes climits clocale cmath csetjmp csignal
      cstdarg cstdio cstdlib ctime cwchar arpa/inet.h dirent.h dlfcn.h fcntl.h netdb.h poll.h
      pthread.h sys/ioctl.h sys/mman.h sys/stat.h sys/wait.h syslog.h termios.h unistd.h`;
    const input = headers.replace(/\s*(\S+)/g, "#include <$1>\n");
    const defined = execFileSync("g++", ["-dM", "-E", "-xc++", "-"], { input, encoding: "utf8" });
    // A macro that stands for itself does no harm.
    const macros = new Set(defined.match(/(?<=^#define )(\w+)\b(?! \1$)/gm));
    expect(macros.size).toBeGreaterThan(1000);
    expect([...macros].filter((name) => isUsableName(name) || macros.has(typeName(name)))).toEqual(
      [],
    );
  });

  test.each([
    ["class", "is a keyword, a macro or no identifier"],
    ["two words", "is a keyword, a macro or no identifier"],
    [7, "is a keyword, a macro or no identifier"],
    ["first", "is taken"],
  ])("that are chosen badly are an error: %s", (name, problem) => {
    const chosen = (each) => z.int().meta({ cpp: { name: each } });
    const { diagnostics } = generate({ Pair: z.object({ a: chosen("first"), b: chosen(name) }) }, [
      cpp(),
    ]);
    const message = `The C++ name ${JSON.stringify(name)} ${problem}.`;
    expect(diagnostics).toMatchObject([
      { code: "invalid-meta", severity: "error", path: "Pair.b", message },
    ]);
  });
});

test.each([{ nmae: "x" }, { name: "x", more: 1 }, "x", null])(
  "refuses the settings %j",
  (given) => {
    const meta = { cpp: given };
    const Pair = z.object({ a: z.int().meta(meta) }).meta(meta);
    const message = `The settings for C++ are not valid: ${JSON.stringify(given)}.`;
    expect(generate({ Pair }, [cpp()]).diagnostics).toMatchObject([
      { code: "invalid-meta", severity: "error", path: "Pair", message },
      { code: "invalid-meta", severity: "error", path: "Pair.a", message },
    ]);
  },
);

test("a compiler that reads a double-byte code page finds every line's end", () => {
  const text = "あ\nああ\né\n表";
  const Named = z.object({ a: z.string().regex(/あ/).default(text).describe(text) }).describe(text);
  for (const { content } of generate({ Named }, [cpp({ header: text })]).files) {
    // As in code pages 932, 936, 949 and 950, a lead byte takes whatever follows it.
    const read = Buffer.from(content)
      .toString("latin1")
      .replace(/[\x81-\xfe]./gs, "?");
    expect(read.split("\n")).toHaveLength(content.split("\n").length);
  }
});

test("z.json() is reported where it cannot be told from z.unknown()", () => {
  const Pages = z.object({ first: useGenericType(Page, { T: z.json() }), field: z.json() });
  const { diagnostics } = generate({ Json: z.json(), Any: z.unknown(), Page, Pages }, [cpp()]);
  expect(diagnostics.map(({ code, path }) => `${code} ${path}`).sort()).toEqual([
    "approximation Json",
    "approximation Pages.first",
  ]);
});

test("a date's bound may lie beyond all dates", () => {
  expect(header({ When: z.date().max(1e16) })).toContain("struct When");
});

describe("options", () => {
  test.each(["", "a b", "class", "shop::", "std", "linux"])(
    "refuse the namespace %j",
    (namespace) => {
      expect(() => cpp({ namespace })).toThrow(/cpp\.namespace must be C\+\+ identifiers/);
    },
  );

  test("refuse simdjson in C++11", () => {
    const { diagnostics } = generate({ Status }, [cpp({ standard: 11, parser: "simdjson" })]);
    expect(diagnostics).toMatchObject([{ code: "invalid-option", severity: "error" }]);
  });
});

test("every support file is embedded, and they have the version that headers ask for", () => {
  const onDisk = readdirSync(new URL("../support/zodx", import.meta.url));
  expect(
    Object.keys(supportFiles)
      .map((name) => `${name}.hpp`)
      .sort(),
  ).toEqual(onDisk.sort());
  expect(supportFiles.types).toContain(`support_version = ${SUPPORT_VERSION};`);
});
