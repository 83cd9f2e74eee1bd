import { generate, readZod } from "@x/core";
import { jsonSchema } from "@x/target-json-schema";
import { expect, test } from "vitest";
import { z } from "zod";
import { load } from "./driver.js";
import { build } from "./support.js";

const Money = z.object({ cents: z.int() }).meta({ id: "a/b ~%" });
const Invoice = z.object({ total: Money.describe("With tax") });
const { model } = readZod([
  { name: "shared types", exports: { Money } },
  { name: "billing/invoice", exports: { Invoice }, imports: ["shared types"] },
]);

function invoiceWith(options) {
  const { files } = generate(model, [jsonSchema(options)]);
  const { content } = files.find(({ path }) => path === "json-schema/billing/invoice.json");
  return { files, document: JSON.parse(content) };
}

test("a reference to another module is a relative URI", () => {
  expect(invoiceWith({}).document.$defs.Invoice.properties.total).toEqual({
    description: "With tax",
    $ref: "../shared%20types.json#/$defs/a~1b%20~0%25",
  });
});

test("draft 07 keeps keywords apart from a reference", () => {
  expect(invoiceWith({ draft: "07" }).document.definitions.Invoice.properties.total).toEqual({
    description: "With tax",
    allOf: [{ $ref: "../shared%20types.json#/definitions/a~1b%20~0%25" }],
  });
});

test.each(["2020-12", "07"])("in draft %s, root makes a file validate a type", (draft) => {
  const baseUri = "https://example.com/json-schema/";
  const { files, document } = invoiceWith({ draft, root: "Invoice", baseUri });
  const accepts = load(files)("billing/invoice");
  expect(document.$id).toBe("https://example.com/json-schema/billing/invoice.json");
  expect([accepts({ total: { cents: 1 } }), accepts({ total: {} })]).toEqual([true, false]);
});

test("the definition that dates share gives way to a type of its name", () => {
  const { files } = generate({ DateOutOfRange: z.date() }, [jsonSchema()], { module: "m" });
  const accepts = load(files)("m", "DateOutOfRange");
  expect(["2024-01-01T00:00:00Z", "0000-01-01T00:00:00+01:00"].map((at) => accepts(at))).toEqual([
    true,
    false,
  ]);
});

test("a root that is no type is an error", () => {
  expect(generate(model, [jsonSchema({ root: "Invoise" })]).diagnostics).toMatchObject([
    { code: "unknown-root", severity: "error", message: expect.stringContaining("Invoice") },
  ]);
});

test("a base URI must be absolute", () => {
  expect(() => jsonSchema({ baseUri: "schemas" })).toThrow("must be an absolute URI");
});

const annotated = z.object({
  seats: z
    .boolean()
    .refine(Boolean)
    .default(true)
    .meta({
      title: "Seats",
      description: 'Say "yes"',
      deprecated: "Use rows.",
      examples: [false],
      "json-schema": { writeOnly: true },
      other: 1,
    }),
});

test("annotations are carried over", () => {
  expect(build(annotated).definition).toEqual({
    type: "object",
    properties: {
      seats: {
        title: "Seats",
        description: 'Say "yes"\n\nDeprecated: Use rows.',
        $comment: expect.stringMatching(/^Not enforced: /),
        type: "boolean",
        default: true,
        deprecated: true,
        examples: [false],
        writeOnly: true,
      },
    },
  });
});

test("without comments, the notes on what is not enforced stay", () => {
  const { seats } = build(annotated, { includeComments: false }).definition.properties;
  expect(seats.description).toBeUndefined();
  expect(seats.$comment).toMatch(/^Not enforced: /);
});

test("metadata that would make the schema invalid is left out, with a warning", () => {
  const { definition, messages } = build(z.boolean().meta({ examples: { a: true } }));
  expect(definition).toEqual({ type: "boolean" });
  expect(messages).toEqual(['The "examples" in .meta() is left out, as it is not an array.']);
});

test("a format is written only where it accepts all that Zod does", () => {
  const formatOf = (schema, options = {}) => build(schema, options).definition.format;
  const known = [
    z.uuidv7(),
    z.guid(),
    z.iso.date(),
    z.iso.datetime({ offset: true }),
    z.ipv4(),
    z.ipv6(),
  ];
  expect(known.map((each) => formatOf(each)).join()).toBe("uuid,uuid,date,date-time,ipv4,ipv6");
  expect(formatOf(z.stringFormat("date", /^\d\d\/\d\d$/))).toBeUndefined();
  expect(formatOf(z.iso.datetime({ local: true }))).toBeUndefined();
  expect(formatOf(z.iso.datetime({ precision: -1 }))).toBeUndefined();
  expect(formatOf(z.uuid(), { formats: false })).toBeUndefined();
});
