import { symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { project, writing } from "./project.js";

const ZOD = 'import * as z from "zod";\n';
const status = (value, more = "") =>
  `${ZOD}export const statusSchema = z.object({ is: z.enum(["${value}"]) })${more};\n`;
const twins = { "src/device.ts": status("on"), "src/order.ts": status("paid") };
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe("one name in two modules", () => {
  test("is qualified for a target with one namespace, with a warning that says how to choose", async () => {
    const result = await project(twins).load(["src"], { exact: true });
    expect(result.names).toEqual({
      device: ["DeviceStatusIs", "DeviceStatus"],
      order: ["OrderStatusIs", "OrderStatus"],
    });
    expect(result.diagnostics).toMatchObject([
      {
        code: "name-qualified",
        path: "device.Status",
        hint: expect.stringContaining('"device.Status"'),
      },
    ]);
  });

  test("is no clash once one has an id, though a barrel exports it under another name", async () => {
    const result = await project({
      ...twins,
      "src/device.ts": status("on", '.meta({ id: "DeviceStatus" })'),
      "src/index.ts":
        'export { statusSchema as deviceStatusSchema } from "./device.js";\nexport * from "./order.js";',
    }).load(["src"]);
    expect(result.names).toEqual({
      device: ["DeviceStatusIs", "DeviceStatus"],
      order: ["StatusIs", "Status"],
    });
    expect(result.diagnostics).toEqual([]);
  });

  test("takes the name that a barrel has for it, where that is the qualified one", async () => {
    const barrel = 'export { statusSchema as deviceStatusSchema } from "./device.js";';
    const { names } = await project({ ...twins, "src/index.ts": barrel }).load(["src"]);
    expect(names).toMatchObject({ device: ["DeviceStatusIs", "DeviceStatus"], index: [] });
  });

  test("is settled by names, and only can choose either", async () => {
    const { load } = project(twins);
    const renamed = await load(["src"], { names: { "device.statusSchema": "Power" } });
    expect(renamed.names).toEqual({ device: ["PowerIs", "Power"], order: ["StatusIs", "Status"] });
    expect(renamed.diagnostics).toEqual([]);
    const one = await load(["src"], {
      only: ["order.Status"],
      names: { "device.Status": "Power" },
    });
    expect([one.names, one.diagnostics]).toEqual([{ order: ["StatusIs", "Status"] }, []]);
  });
});

test("types stay in the modules that define them when those import their barrel", async () => {
  const uses = (name, other) =>
    `${ZOD}import { ${other} } from "./index.js";
    export const ${name} = z.object({ get other() { return ${other}.optional(); } });
    export const ${name}Id = z.string(), ${name}Key = z.string();`;
  let model = { modules: [] };
  const target = {
    ...writing([]),
    supports: ["cyclic-modules"],
    generate(given) {
      model = given;
      return { files: [], diagnostics: [] };
    },
  };
  const { diagnostics } = await project({
    "src/index.ts": 'export { Team } from "./team.js";\nexport { User } from "./user.js";',
    "src/team.ts": uses("Team", "User"),
    "src/user.ts": uses("User", "Team"),
  }).load(["src"], { targets: [target] });
  expect(diagnostics).toEqual([]);
  expect(model.modules.map(({ name, imports }) => [name, imports])).toEqual([
    ["team", ["user"]],
    ["user", ["team"]],
  ]);
});

describe("namespaces", () => {
  const all = `${ZOD}export const Order = z.object({ id: z.int() });`;

  test("export * as is read, and adds nothing where its module is an input too", async () => {
    const { load } = project({
      "src/all.ts": all,
      "src/index.ts": 'export * as schemas from "./all.js";',
    });
    expect((await load(["src/index.ts"])).names).toEqual({ index: ["Order"] });
    expect((await load(["src"])).names).toEqual({ all: ["Order"] });
  });

  test("a namespace is read, in TypeScript or compiled, and a shape or Zod itself is not", async () => {
    const { load } = project({
      "a.ts": `${ZOD}export { z };
        export const Shape = { id: z.string() };
        export const Validators = { Email: z.string().refine(Boolean) };
        export namespace billing { export const invoice = z.object({}); export namespace tax { export const rate = z.number(); } }`,
      "b.js": `${ZOD}export var mail;\n(function (mail) { mail.letter = z.object({}); })(mail || (mail = {}));`,
    });
    expect((await load(["a.ts", "b.js"])).names).toEqual({
      a: ["BillingInvoice", "BillingTaxRate"],
      b: ["MailLetter"],
    });
  });
});

describe("with only", () => {
  const files = {
    "a.ts": `${ZOD}export const Fresh = z.object({}), FreshFish = z.object({});
      export const Stale = z.object({ get x() { throw new Error("no"); } });`,
    "empty.ts": "export const nothing = 1;",
  };

  test("a fault in what is left out stops nothing", async () => {
    const { load } = project(files);
    const result = await load(["a.ts", "empty.ts"], { only: ["Fresh*"] });
    expect([result.names, result.diagnostics]).toEqual([{ a: ["Fresh", "FreshFish"] }, []]);
    expect(codes(await load(["a.ts"], { only: ["Stale"] }))).toEqual(["invalid-schema"]);
    expect(codes(await load(["a.ts"], { only: ["Fresh", "Old*"] }))).toContain("unknown-export");
  });

  test("nor does one in a Prisma model", async () => {
    const { load } = project({
      "schema.prisma": `datasource db {\n  provider = "sqlite"\n}
model Order {\n  id Int @id\n}
model Stale {\n  /// @zod.string.min(\n  id String @id\n}\n`,
    });
    expect(codes(await load(["schema.prisma"]))).toEqual(["invalid-annotation"]);
    const result = await load(["schema.prisma"], { only: ["Ord*"], names: { Order: "Sale" } });
    expect([result.names, result.diagnostics]).toEqual([{ schema: ["Sale"] }, []]);
  });
});

describe("a module with Drizzle tables and Zod schemas", () => {
  const withDrizzle = (files) => {
    const made = project(files);
    const orm = new URL("../../source-drizzle/node_modules/drizzle-orm", import.meta.url);
    symlinkSync(fileURLToPath(orm), made.path("node_modules/drizzle-orm"));
    return made;
  };
  const text = `${ZOD}import { customType, integer, pgTable } from "drizzle-orm/pg-core";
    export const ticket = pgTable("ticket", { id: integer() });
    export const updates = pgTable("ticket_update", { id: integer() });
    export const Filter = z.object({ text: z.string() });`;

  test.each(["schema", "db"])("gives both, from %s.ts", async (name) => {
    const more = "export const ticketSchema = z.object({ title: z.string() });";
    const result = await withDrizzle({ [`${name}.ts`]: text + more }).load([`${name}.ts`]);
    expect(Object.values(result.names).flat().sort()).toEqual([
      "Filter",
      "Ticket",
      "TicketInsert",
      "TicketSchema",
      "TicketUpdate",
      "TicketUpdateInsert",
      "TicketUpdateShape",
      "TicketUpdateUpdate",
    ]);
    expect(result.diagnostics.map(({ code, path }) => `${code} ${path}`)).toEqual([
      "name-taken TicketUpdateShape",
      "name-taken TicketSchema",
    ]);
  });

  test("takes patterns and names, and is silent on a table that is left out", async () => {
    const odd =
      'export const odd = pgTable("odd", { at: customType({ dataType: () => "box" })() });';
    const result = await withDrizzle({ "db.ts": text + odd }).load(["db.ts"], {
      only: ["upd*", "F?lter"],
      names: { updates: "Change", "db#Filter": "Query" },
      exact: true,
    });
    expect(result.diagnostics).toEqual([]);
    expect(result.names).toEqual({
      db: ["Query"],
      schema: ["Change", "TicketUpdateInsert", "TicketUpdateUpdate"],
    });
  });
});

test("a file with a * in its name is an error that says so", async () => {
  const { diagnostics } = await project({ "src/a*.ts": status("on") }).load(["src"]);
  expect(diagnostics).toMatchObject([
    { file: "src/a*.ts", message: expect.stringContaining("has a *") },
  ]);
});
