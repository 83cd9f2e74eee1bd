import { join } from "node:path";
import { API_VERSION, generate } from "@x/core";
import { describe, expect, it } from "vitest";
import { accepts, build, messagesOf, typeErrors, writeFiles } from "./project.js";

const schema = (fields, head = "") => ({
  "schema.prisma": `datasource db {\n  provider = "postgresql"\n}\n${head}model A {\n  id Int @id\n${fields}\n}\n`,
});

// Each row is a type, an annotation, a value that passes and one that does not.
const validators = [
  ["String", "string.min(2).max(3)", "ab", "abcd"],
  ["String", "string.length(2)", "ab", "a"],
  ["String", "string.trim().toLowerCase().email()", " A@B.CO ", "a"],
  ["String", "string.url()", "https://a.example", "a"],
  ["String", "string.uuid()", "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60", "a"],
  ["String", "string.regex(/^[)(]\\/+$/i)", ")/", "a"],
  ["String", 'string.regex(new RegExp("^a\\\\d"))', "a1", "ad"],
  ["String", "string.startsWith('@zod.x(').endsWith(')').includes('-')", "@zod.x(-)", "-"],
  ["String", "string.datetime({ offset: true })", "2020-01-01T00:00:00+01:00", "2020"],
  ["String", "string.ip()", "::1", "localhost"],
  ["String", 'string.ip({ version: "v4" })', "10.0.0.1", "::1"],
  ["String", "string.emoji()", "😀", "a"],
  ["String", "string.min(LIMIT)", "abc", "ab"],
  ["String", "string.max(3).refine((text) => isOdd(text.length))", "a", "ab"],
  [
    "String?",
    "custom.use(z.string().transform((text) => text.length).pipe(z.int().max(1)))",
    null,
    "ab",
  ],
  ["String[]", "string.cuid2()", ["a"], ["A"]],
  ["String @default(uuid())", "string.noDefault()", "a", 1],
  ["String @default(uuid())", "string.min(1)", "a", ""],
  ["Int", "number.gt(-5).lt(10)", -4, 1.5],
  ["Int", "number.noDefault()", 1.5, "1"],
  ["Float", "number.nonnegative().multipleOf(0.5).finite()", 1.5, 1.2],
  ["BigInt", "bigint.gte(9007199254740993)", 9007199254740993n, 9007199254740992n],
  ["DateTime", "date.min(new Date('2020-01-01')).max(new Date())", new Date(1.6e12), new Date(0)],
  ["Boolean", "custom.use(z.literal(true))", true, false],
  ["Json?", "custom.use(z.array(z.int()))", null, {}],
  ["String", "string.min(2) .max(3) .env holds the limit, see limit(s)", "ab", "abcd"],
];

describe("validators", async () => {
  const files = {
    ...schema(
      `${validators.map(([type, annotation], i) => `  f${i} ${type} /// @zod.${annotation}`).join("\n")}
      /// Before @zod.string({ invalid_type_error: "Text", required_error: "Needed", description: "Why" })
      ///   .min(3, { message: "Short" })
      /// After, by team@zod.dev
      worded String
      hidden String /// @zod.custom.omit(["model"])`,
      "/// @zod.import([\"import { isOdd } from '../rules.js'\"])\n",
    ),
    "rules.js": "export const LIMIT = 3, isOdd = (n) => n % 2 === 1;",
    "rules.d.ts": "export const LIMIT: 3, isOdd: (n: number) => boolean;",
  };
  const imports =
    "import(import { LIMIT, isOdd } from '../rules.js';).import(import unused from 'absent')";
  const built = await build(files, { imports });
  expect(built.diagnostics).toEqual([]);
  const { shape } = (await built.load()).ASchema;

  it.each(validators.map((row, i) => [...row, i]))("%s @zod.%s", async (_, __, good, bad, i) => {
    expect(accepts(shape[`f${i}`], [good, bad])).toEqual([true, false]);
  });

  it("carries messages and comments over", () => {
    const messages = [1, undefined, "a"].flatMap((value) => messagesOf(shape.worded, value));
    expect(messages).toEqual(["Text", "Needed", "Short"]);
    expect(shape.worded.description).toBe("Why");
    expect(built.written["zod/schema.ts"]).toContain("   * Before\n   * After, by team@zod.dev\n");
  });

  it("omits a field only where it is asked to", async () => {
    expect(shape).not.toHaveProperty("hidden");
    const { AUpdateInputSchema } = await built.load("schema-operations.ts");
    expect(accepts(AUpdateInputSchema, [{ hidden: "a" }])).toEqual([true]);
  });

  it("type-checks, also as declarations", async () => {
    const compiled = await build(files, { imports }, { target: { language: "js" } });
    writeFiles(compiled.directory, {
      "usage.ts":
        'import { ASchema } from "./zod/schema.js";\nexport const text: string = ASchema.parse(0).f13;',
    });
    const paths = [
      join(built.directory, "zod/schema-operations.ts"),
      join(compiled.directory, "usage.ts"),
    ];
    expect(typeErrors([...paths, join(built.directory, "zod/schema.ts")])).toBe("");
  });

  it("has the other targets report the JavaScript, and nothing else", () => {
    const other = {
      name: "other",
      apiVersion: API_VERSION,
      generate: () => ({ files: [], diagnostics: [] }),
    };
    const reported = generate(built.model, [other]).diagnostics.map(({ path }) => path);
    expect(reported).toEqual([12, 13, 14, 22, 23, 24].map((i) => `A.f${i}`));
  });
});

describe("the issues of arguments", async () => {
  const built = await build(
    schema(
      `  name String /// @zod.string({ invalid_type_error: "Text" }).min(2, { message: "Short" })
      due DateTime? /// @zod.date({ invalid_type_error: "When" })
      seen DateTime?
      size Size?
      parts B[]`,
      `model B {
        id Int @id /// @zod.number.gt(0, { message: "Low" })
        a A @relation(fields: [aId], references: [id])
        aId Int
      }
      enum Size {
        S
      }\n`,
    ),
  );
  const schemas = await built.load("schema-operations.ts");
  const where = { id: 1 };
  const NO_NUMBER = expect.stringContaining("expected number");
  const MISSING = expect.stringContaining("received undefined");

  it.each([
    ["ACreate", { data: { id: 1, name: "a" } }, "data.name", "Short"],
    ["ACreate", { data: { id: 1 } }, "data.name", MISSING],
    ["BCreate", { data: { id: 0, aId: 1 } }, "data.id", "Low"],
    ["ACreateMany", { data: [{ id: 1 }] }, "data.0.name", MISSING],
    ["AUpdate", { where, data: { name: { set: "a" } } }, "data.name.set", "Short"],
    ["AUpdate", { where, data: { name: 1 } }, "data.name", "Text"],
    ["AUpdate", { where, data: { name: { set: 1 } } }, "data.name.set", "Text"],
    ["AUpdate", { where, data: { due: "soon" } }, "data.due", "When"],
    ["AUpdate", { where, data: { seen: "soon" } }, "data.seen", expect.stringContaining("a date")],
    ["AUpdate", { where, data: { size: "M" } }, "data.size", expect.stringContaining('"S"')],
    [
      "AUpdate",
      { where, data: { size: { set: "M" } } },
      "data.size.set",
      expect.stringContaining('"S"'),
    ],
    ["BUpdate", { where, data: { a: { update: { name: 1 } } } }, "data.a.update.name", "Text"],
    ["AFindMany", { where: { id: "1" } }, "where.id", NO_NUMBER],
    ["BFindMany", { where: { a: { id: { gt: "1" } } } }, "where.a.id.gt", NO_NUMBER],
    ["AFindMany", { include: { parts: { take: "1" } } }, "include.parts.take", NO_NUMBER],
    [
      "AUpsert",
      { where, create: { id: 1, name: "ab" }, update: { name: "a" } },
      "update.name",
      "Short",
    ],
    [
      "AUpdate",
      { where, data: { parts: { create: [{ id: 0 }] } } },
      "data.parts.create.0.id",
      "Low",
    ],
    [
      "AUpdate",
      { where, data: { parts: { update: [{ where, data: { id: 0 } }] } } },
      "data.parts.update.0.data.id",
      "Low",
    ],
  ])("name the field and keep its message: %s %j", (name, args, path, message) => {
    const { issues } = schemas[`${name}ArgsSchema`].safeParse(args).error;
    expect(issues.map((issue) => [issue.path.join("."), issue.message])).toEqual([[path, message]]);
  });
});

describe("mistakes", () => {
  const mistakes = [
    ["Int /// @zod.string.min(3)", "@zod.string does not apply to the type Int."],
    ["Decimal /// @zod.number.gt(3)", "@zod.number does not apply to the type Decimal."],
    ["String /// @zod.strng.min(3)", 'Did you mean "string"?'],
    ["String /// @zod.string.emial()", 'Did you mean "email"?'],
    ["Int /// @zod.number.email()", '@zod.number has no validator "email".'],
    ["String /// @zod.string.constructor()", 'has no validator "constructor"'],
    ["String /// @zod.string.min(3, { mussage: 'a' })", 'Did you mean "message"?'],
    ["String /// @zod.string({ invalid_type_errrror: 'a' })", 'Did you mean "invalid_type_error"?'],
    ["String /// @zod.string.min('3')", ".min() takes a valid number, not '3'."],
    ["String /// @zod.string.min()", ".min() takes a valid number, not nothing."],
    ["String /// @zod.string.email", ".email is not called."],
    ["String /// @zod.string.min(3", "not valid JavaScript"],
    ["String /// @zod.string.regex(/(/)", ".regex() takes a valid regular expression"],
    ["String /// @zod.string.uuid({ version: 'v9' })", "Zod refuses these validators"],
    ["DateTime /// @zod.date.min(new Date('soon'))", ".min() takes a valid date"],
    ["String /// @zod.custom.omit([modle])", 'Did you mean "model"?'],
    ["String /// @zod.custom.uses(z.any())", 'Did you mean "use"?'],
    ["String /// @zod.custom", "@zod.custom needs"],
    ["String /// @zod.import(['run()'])", "is not an import statement"],
    ["String /// @zod.string.min(3)max(5)", 'Did you mean ".max()"?'],
    ["String /// @zod.string.min(3), max(5)", 'Did you mean ".max()"?'],
    ["String /// @zod.string.min (3)", ".min is not called."],
    ["String /// @Zod.string.min(3)", 'Did you mean "@zod.string"?'],
    ["String /// @zod number.gt(3)", 'Did you mean "@zod.number"?'],
    ["Strng /// @zod.string.min(1)", 'Did you mean "String"?'],
  ];

  it("are all listed in one run, each with its file, model, field and a suggestion", async () => {
    const fields = mistakes.map(([field], i) => `  f${i} ${field}`).join("\n");
    const { diagnostics, model } = await build(
      schema(fields, "// ¿Qué? 😀😀😀😀😀😀😀😀😀😀😀😀\n"),
    );
    const expected = mistakes.map(([, message], i) => ({
      severity: "error",
      file: `schema.prisma:${i + 7}`,
      path: `A.f${i}`,
      message: expect.stringContaining(message),
    }));
    expect(diagnostics).toMatchObject([expected.pop(), ...expected]);
    expect(model.modules).toEqual([]);
  });

  it("name the file of a folder that holds them", async () => {
    const files = { ...schema(""), "more/b.prisma": "model B {\n  id Int @id @defalt(1)\n}" };
    const { diagnostics } = await build(files, {}, { inputs: Object.keys(files) });
    expect(diagnostics).toMatchObject([
      { file: "more/b.prisma:2", path: "B.id", message: expect.stringContaining('"@default"') },
    ]);
  });

  it("include a name that nothing imports, as a warning", async () => {
    const fields = `  a String /// @zod.custom.use(z.string().refine(isSlog))
      b String /// @zod.string.refine((text: Text) => { const { length: n } = text; return isSlug(text, { n }) && Number.isFinite(n) })
      c Json /// @zod.custom.use(z.lazy(() => ASchema)).omit([input])`;
    const { diagnostics } = await build(schema(fields), { imports: "import { isSlug } from 'a'" });
    expect(diagnostics).toMatchObject([
      { code: "missing-import", path: "A.a", message: expect.stringContaining('mean "isSlug"?') },
    ]);
  });

  it("include imports that are not JavaScript", async () => {
    const { diagnostics } = await build(schema(""), { imports: "import(import { a from 'a')" });
    expect(diagnostics).toMatchObject([{ code: "invalid-option" }]);
  });
});
