import { join } from "node:path";
import { createModel, generate, readZod } from "@x/core";
import { zod } from "@x/target-zod";
import { beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";
import { typeErrors, writeProject } from "./project.js";

const textOf = (schemas, options) => generate(schemas, [zod(options)]).files[0].content;

describe("expressions", () => {
  it("splits 900 nested arrays into constants", () => {
    let Deep = z.int();
    for (let i = 0; i < 900; i++) Deep = z.array(Deep);
    const text = textOf({ Deep });
    expect(text.match(/z\.array\(/g)).toHaveLength(900);
    expect(text.match(/export const /g).length).toBeGreaterThan(10);
  });

  it("says once that a union with undefined is optional", () => {
    const Box = z.object({ on: z.union([z.string(), z.int(), z.undefined()]).optional() });
    expect(textOf({ Box })).toContain("on: z.union([z.string(), z.int()]).optional(),");
  });

  const formats =
    `email guid uuid emoji nanoid cuid cuid2 ulid xid ksuid ipv4 ipv6 mac cidrv4 cidrv6
    base64 base64url e164 hostname hex currencyCode creditCard iban jwt url httpUrl iso.date iso.time
    iso.datetime iso.duration int int32 uint32 float32 int64 uint64 json any`.split(/\s+/);
  it.each([
    ...formats.map((name) => `z.${name}()`),
    ...["md5", "sha1", "sha256", "sha384", "sha512"].map((name) => `z.hash("${name}")`),
    'z.uuid({ version: "v7" })',
    'z.iso.datetime({ precision: 3, offset: true, error: "When?" })',
    'z.email("No address").max(80, "Too long")',
    'z.string("Text, please").trim().check(z.email()).length(9)',
    'z.stringFormat("email", /^a@b$/)',
    'z.string().regex(/^a\\/b$/i).startsWith("a").lowercase()',
    'z.number().gt(0, "Positive").max(1).multipleOf(0.1)',
    "z.bigint().min(1152921504606846977n)",
    'z.date().min(new Date("2020-01-01T00:00:00.000Z"))',
    "z.set(z.string()).size(2).readonly()",
    "z.enum({ Low: 1, High: 2 })",
    'z.partialRecord(z.enum(["a", "b"]), z.int())',
    "z.tuple([z.string(), z.int().default(1)], z.boolean())",
    "z.xor([z.string(), z.email()])",
  ])("writes %s as it was written", (code) => {
    const Value = new Function("z", `return ${code}`)(z);
    expect(textOf({ Value })).toContain(`export const ValueSchema = ${code};`);
  });

  it("does not take a format with another pattern for Zod's own", () => {
    expect(textOf({ Id: z.nanoid({ length: 5 }) })).toContain('z.stringFormat("nanoid", /^');
  });

  it("attaches descriptions on request", () => {
    const User = z.object({ name: z.string().describe("Shown") });
    expect(textOf({ User })).not.toContain(".describe(");
    expect(textOf({ User }, { describe: true })).toContain('z.string().describe("Shown")');
  });
});

const Tree = z.object({
  label: z.string().describe("Ends a comment: */ \\"),
  get children() {
    return z.array(Tree).default([]);
  },
});
const Expr = z.discriminatedUnion("op", [
  z.object({ op: z.literal("num"), value: z.number() }),
  z.object({
    op: z.literal("neg"),
    get of() {
      return Expr;
    },
  }),
]);
const Nested = z.lazy(() => z.union([z.date(), z.array(Nested), z.record(z.string(), Nested)]));
const Money = z.strictObject({ cents: z.int64().default(5n) }).describe("An amount");
const Order = z.object({
  total: Money,
  state: z.enum(["open", "paid"]).meta({ deprecated: "Use events" }),
  lines: z.array(z.object({ sku: z.string().refine(Boolean), note: z.string().nullish() })),
  seen: z.set(z.date()).default(new Set([new Date(0)])),
  tree: Tree,
});
const Orders = { place: z.function({ input: [Order], output: Money }) };
const { model } = readZod([
  { name: "shared/base", exports: { Tree, Expr, Nested, Money, Date: z.object({ at: Nested }) } },
  { name: "order", exports: { Order, Orders } },
]);

const text = { kind: "string", checks: [] };
const keptByZod = [{ code: "refinement", rule: "being even", keptBy: "zod" }];
const annotated = createModel([
  {
    name: "annotated",
    services: [],
    meta: {
      zod: {
        imports: ['import { isIP } from "node:net";', 'import type { Url } from "node:url";'],
        refiners: [
          { name: "refineHost", type: "{ ip?: unknown }", chain: ".refine((v) => v.ip !== null)" },
        ],
      },
    },
    declarations: [
      {
        kind: "object",
        name: "Host",
        path: "Host",
        unknownKeys: "strip",
        meta: { zod: { wrap: "refineHost", omitted: ["secret"] } },
        fields: [
          {
            key: "ip",
            optional: false,
            type: { kind: "nullable", inner: { ...text, unenforced: keptByZod } },
            meta: { zod: { code: "z.string()", chain: ".refine((v) => isIP(v) > 0)" } },
          },
        ],
      },
      {
        kind: "object",
        name: "Link",
        path: "Link",
        unknownKeys: "reject",
        meta: { zod: { type: 'Pick<Url, "href">' } },
        fields: [{ key: "href", optional: false, type: text }],
      },
    ],
  },
  {
    name: "index",
    services: [],
    declarations: [],
    meta: { zod: { reexports: ["annotated"] } },
  },
]).model;

const usage = `
import { HostSchema, type Link, LinkSchema } from "./zod/index.js";
import { type Order, OrderSchema } from "./zod/order.js";
import { type Expr, type Nested, TreeSchema } from "./zod/shared/base.js";

const order: Order = OrderSchema.parse({});
export const cents: bigint = order.total.cents;
export const label: string | undefined = order.tree.children[0]?.children[0]?.label;
export const expr: Expr = { op: "neg", of: { op: "num", value: 1 } };
export const nested: Nested = [{ a: [new Date()] }];
export const link: Link = LinkSchema.parse({});
export const derived = [TreeSchema.omit({ label: true }), HostSchema.shape.ip];
// @ts-expect-error
export const badExpr: Expr = { op: "neg", of: { op: "num", value: "1" } };
// @ts-expect-error
export const badNested: Nested = [[1]];
// @ts-expect-error
export const badLabel: number | undefined = order.tree.children[0]?.children[0]?.label;
`;

describe("modules", () => {
  const projects = {};
  beforeAll(() => {
    for (const language of ["ts", "js"]) {
      const files = [model, annotated].flatMap((each) => generate(each, [zod({ language })]).files);
      files.push({ path: "usage.ts", content: usage });
      projects[language] = { files, directory: writeProject(`source-${language}`, files) };
    }
  });

  it("reads like code that a person wrote", async () => {
    const all = projects.ts.files.slice(0, -1).map(({ path, content }) => `// ${path}\n${content}`);
    await expect(all.join("\n")).toMatchFileSnapshot("__snapshots__/modules.txt");
  });

  it("has exact types, as TypeScript and as declarations", () => {
    const paths = Object.values(projects).flatMap(({ files, directory }) =>
      files.filter(({ path }) => path.endsWith(".ts")).map(({ path }) => join(directory, path)),
    );
    expect(typeErrors(paths)).toEqual([]);
  });

  it.each(["ts", "js"])("runs the code that a source hands over, in %s", async (language) => {
    const { HostSchema, LinkSchema } = await import(
      join(projects[language].directory, `zod/index.${language}`)
    );
    const verdicts = ["10.0.0.1", "ten", null].map((ip) => HostSchema.safeParse({ ip }).success);
    expect(verdicts).toEqual([true, false, false]);
    expect(LinkSchema.safeParse({ href: "a", more: 1 }).success).toBe(false);
  });

  it("writes services that read back as the same methods", async () => {
    const exports = await import(join(projects.ts.directory, "zod/order.ts"));
    const [service] = readZod([{ name: "order", exports }]).model.modules[0].services;
    expect(service).toMatchObject({
      name: "Orders",
      methods: [{ name: "place", input: { name: "Order" } }],
    });
  });

  it("does not warn of a rule that it keeps", () => {
    expect(generate(annotated, [zod()], { exact: true }).diagnostics).toEqual([]);
  });
});
