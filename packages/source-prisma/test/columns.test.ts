import { readFileSync } from "node:fs";
import { join } from "node:path";
import { API_VERSION, generate } from "@x/core";
import { prisma } from "@x/source-prisma";
import { describe, expect, it } from "vitest";
import { accepts, build, home } from "./project.js";

const shop = readFileSync(join(home, "test/schemas/shop.prisma"), "utf8");
const postgres = (body) => ({
  "schema.prisma": `datasource db {\n  provider = "postgresql"\n}\n${body}`,
});
const namesIn = (model) => model.modules.flatMap((m) => m.declarations.map(({ name }) => name));

describe("columns", () => {
  const files = postgres(`
    enum Size {
      S
      M
    }
    model Row {
      id    String   @id @default(cuid(2))
      old   String   @default(cuid())
      key   String   @default(uuid(7))
      big   BigInt   @default(9007199254740993)
      text  String   @default("")
      ratio Float    @default(1.1)
      exact Decimal  @default(1.10000000000000000001)
      at    DateTime @default("2020-01-01T01:00:00+01:00")
      sizes Size[]   @default([M])
      conf  Json     @default("{\\"a\\":1}")
      blob  Bytes    @default("AQI=")
      seen  DateTime @updatedAt
      count Int
      maybe Json?
    }`);

  it("keeps constant defaults digit for digit, and leaves the others to Prisma", async () => {
    const { load, diagnostics } = await build(files, { createOptionalDefaultValuesTypes: true });
    expect(diagnostics).toEqual([]);
    const { RowSchema, RowOptionalDefaultsSchema } = await load();
    expect(RowOptionalDefaultsSchema.parse({ count: 1, maybe: null })).toStrictEqual({
      big: 9007199254740993n,
      text: "",
      ratio: 1.1,
      exact: "1.10000000000000000001",
      at: new Date("2020-01-01T00:00:00Z"),
      sizes: ["M"],
      conf: { a: 1 },
      blob: new Uint8Array([1, 2]),
      count: 1,
      maybe: null,
    });
    expect(RowSchema.safeParse({ count: 1, maybe: null }).success).toBe(false);
  });

  it("checks each type, and the format of a generated id", async () => {
    const { shape } = (await (await build(files)).load()).RowSchema;
    expect(accepts(shape.id, ["tz4a98xxat96iws9zmbrgj3a", "No"])).toEqual([true, false]);
    expect(accepts(shape.old, ["cjld2cjxh0000qzrmn831i7rn", "tz4a98xx"])).toEqual([true, false]);
    expect(accepts(shape.key, ["018f3c5e-7b1a-7c3d-8e4f-1a2b3c4d5e6f", "a"])).toEqual([
      true,
      false,
    ]);
    expect(accepts(shape.count, [1, 1.5, 2 ** 31])).toEqual([true, false, false]);
    expect(accepts(shape.exact, ["-1e+21", "0.5", "one", 0.5])).toEqual([true, true, false, false]);
    expect(accepts(shape.conf, [[null], null, undefined])).toEqual([true, false, false]);
    expect(accepts(shape.maybe, [null, { a: 1 }, new Date()])).toEqual([true, true, false]);
  });

  it("lets a required Json column hold null on request, and then has nothing to report", async () => {
    const other = {
      name: "other",
      apiVersion: API_VERSION,
      generate: () => ({ files: [], diagnostics: [] }),
    };
    for (const allowJsonNull of [false, true]) {
      const { load, model } = await build(files, { allowJsonNull });
      expect(accepts((await load()).RowSchema.shape.conf, [null])).toEqual([allowJsonNull]);
      const reported = generate(model, [other]).diagnostics.map(({ path }) => path);
      expect(reported).toEqual(allowJsonNull ? [] : ["Row.conf"]);
    }
  });

  it("goes without default validators on request", async () => {
    const { shape } = (await (await build(files, { useDefaultValidators: false })).load())
      .RowSchema;
    expect([...accepts(shape.id, ["No"]), ...accepts(shape.count, [1.5])]).toEqual([true, true]);
  });

  it("reports a column that it cannot know", async () => {
    const { diagnostics } = await build(
      postgres('model A {\n id Int @id\n at Unsupported("point")?\n}'),
    );
    expect(diagnostics).toMatchObject([
      { code: "unsupported-column", severity: "warning", path: "A.at", file: "schema.prisma:6" },
    ]);
  });

  it("reads the composite types of MongoDB", async () => {
    const { load, diagnostics } = await build({
      "schema.prisma": `datasource db {
          provider = "mongodb"
          url = env("URL")
        }
        type Address {
          zip String /// @zod.string.length(5)
        }
        model Shop {
          id String @id @default(auto()) @map("_id") @db.ObjectId
          address Address
        }`,
    });
    expect(diagnostics).toEqual([]);
    const shops = ["12345", "1"].map((zip) => ({ id: "a", address: { zip } }));
    expect(accepts((await load()).ShopSchema, shops)).toEqual([true, false]);
    const { ShopCreateInputSchema } = await load("schema-operations.ts");
    expect(accepts(ShopCreateInputSchema, shops)).toEqual([true, false]);
  });
});

describe("files", () => {
  const options = { createOptionalDefaultValuesTypes: true };

  it("reads like code that a person wrote", async () => {
    const { written } = await build({ "schema.prisma": shop }, options);
    await expect(written["zod/schema.ts"]).toMatchFileSnapshot("__snapshots__/shop.txt");
  });

  const utf16 = (text) => Buffer.from(text, "utf16le");
  it.each([
    ["CRLF", shop.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\ufeff${shop}`],
    ["UTF-16", utf16(`\ufeff${shop.replaceAll("\n", "\r\n")}`)],
    ["big-endian UTF-16", utf16(`\ufeff${shop}`).swap16()],
    [
      "the settings of Prisma 6",
      shop
        .replace(
          '"sqlite"',
          '"sqlite"\n  // ¿Dónde está? 😀😀😀😀😀😀😀😀\n  url = env("A")\n  directUrl = env("B")',
        )
        .replace('"./client"', '"./client"\n  previewFeatures = ["metrics", "driverAdapters"]'),
    ],
  ])("gives the same output for a file with %s", async (_, content) => {
    const clean = await build({ "schema.prisma": shop }, options);
    const other = await build({ "schema.prisma": content }, options);
    expect(other.diagnostics).toEqual([]);
    expect(other.written).toEqual(clean.written);
  });

  it("refuses text in an encoding that it would misread", async () => {
    const { diagnostics } = await build({ "a.prisma": Buffer.from(`/// é\n${shop}`, "latin1") });
    expect(diagnostics).toMatchObject([{ code: "text-encoding", file: "a.prisma:1" }]);
  });

  it.each(["a.prisma", "a.zmodel"])("refuses an empty %s", async (file) => {
    expect((await build({ [file]: "" })).diagnostics).toMatchObject([{ code: "no-schemas", file }]);
  });
});

describe("options", () => {
  const files = {
    "schema.prisma": `${shop}\nmodel Lone {\n  id Int @id\n}\nenum Unused {\n  A\n}`,
  };

  it("brings along what the chosen models refer to", async () => {
    for (const built of [
      await build(files, { generateModels: ["Profile"] }),
      await build(files, {}, { context: { only: ["Profile"] } }),
    ]) {
      const names = namesIn(built.model);
      expect(names).toEqual(expect.arrayContaining(["Role", "vote", "voteFindManyArgs"]));
      expect(names.filter((name) => /Lone|Unused/.test(name))).toEqual([]);
    }
    const { diagnostics } = await build(files, { generateModels: ["Profil"] });
    expect(diagnostics[0].message).toMatch(/^"Profil" .* Did you mean "Profile"\?$/);
  });

  it("leaves out what is switched off", async () => {
    const names = async (options) => namesIn((await build(files, options)).model);
    expect(await names({})).toEqual(expect.arrayContaining(["User", "UserUncheckedCreateInput"]));
    expect(await names({ createInputTypes: false })).not.toContain("UserWhereInput");
    expect(await names({ createModelTypes: false })).not.toContain("User");
    expect((await names({ noUncheckedInput: true })).join()).not.toMatch(/Unchecked/);
    const unchecked = await build(postgres("model A {\n id Int @id /// @zod.number.gt(5)\n}"), {
      addInputTypeValidation: false,
    });
    expect(accepts((await unchecked.load()).ASchema, [{ id: 1 }])).toEqual([false]);
    const { ACreateInputSchema } = await unchecked.load("schema-operations.ts");
    expect(accepts(ACreateInputSchema, [{ id: 1 }])).toEqual([true]);
  });

  it("takes the options of the schema's generator, unless it is given its own", async () => {
    const block = 'generator zod {\n provider = "zod-prisma-types"\n createInputTypes = false\n}\n';
    const withBlock = { "schema.prisma": block + shop };
    expect(Object.keys((await build(withBlock)).written)).toEqual(["zod/schema.ts"]);
    const { written } = await build(withBlock, { createInputTypes: true });
    expect(Object.keys(written)).toContain("zod/schema-operations.ts");
  });

  it("gives other targets the models and enums alone", async () => {
    const { model } = await build({ "schema.prisma": shop });
    const seen = [];
    const generateOther = (given) => {
      seen.push(...namesIn(given));
      return { files: [], diagnostics: [] };
    };
    generate(model, [{ name: "other", apiVersion: API_VERSION, generate: generateOther }]);
    expect(seen.sort()).toEqual(["Decimal", "Post", "Profile", "Role", "User", "vote"]);
    const without = await build({ "schema.prisma": shop }, {}, { context: { targets: ["cpp"] } });
    expect(without.model.modules.map(({ name }) => name)).toEqual(["schema"]);
  });

  it("refuses an option that it does not have", () => {
    expect(() => prisma({ modelsOnly: true })).toThrow(/Did you mean "modelOnly"/);
  });
});
