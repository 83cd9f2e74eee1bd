import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { run } from "@x/cli";
import { proto } from "@x/target-proto";
import { expect, test } from "vitest";
import { writeProject } from "./project.js";

const users = (columns) => `import { pgTable, text } from "drizzle-orm/pg-core";
import { stamps } from "@acme/shared";
export const users = pgTable("users", { ${columns}, ...stamps });
`;

const sources = {
  "shared/columns.ts": `import { timestamp } from "drizzle-orm/pg-core";
export const stamps = { createdAt: timestamp().notNull() };`,
  "schema/users.ts": users("a: text().notNull(), b: text()"),
  "schema/auth.ts": `import { pgSchema } from "drizzle-orm/pg-core";
export const auth = pgSchema("auth");
export const level = auth.enum("level", ["low"]);
export const keys = auth.table("keys", { level: level().notNull() });`,
  "schema/index.ts": `export * from "./users";\nexport * from "./auth";`,
};

const PUBLIC_IN_CPP = { code: "proto-stubs", message: expect.stringContaining("named public") };

function project(name, encode = (text) => text) {
  const files = Object.entries(sources).map(([path, text]) => ({ path, content: encode(text) }));
  const cwd = writeProject(name, files);
  mkdirSync(join(cwd, "node_modules/@x"), { recursive: true });
  symlinkSync(join(cwd, "../.."), join(cwd, "node_modules/@x/source-drizzle"), "junction");
  const generate = async () => {
    const drizzle = { shapes: ["row"], packageResolvers: { "@acme/shared": "shared/columns.ts" } };
    const targets = [proto({ packageName: "myapp" })];
    const { diagnostics, files } = await run(
      { inputs: ["schema"], targets, options: { drizzle } },
      { cwd },
    );
    expect(diagnostics).toMatchObject([PUBLIC_IN_CPP]);
    return files.map(({ path }) => relative(cwd, path)).sort();
  };
  const read = () => readFileSync(join(cwd, "gen/proto/myapp/public/v1/gen_types.proto"), "utf8");
  return { cwd, generate, read };
}

test("a folder of tables becomes a file for each database schema, with stable numbers", async () => {
  const { cwd, generate, read } = project("command");
  expect(await generate()).toEqual([
    "gen/proto/myapp/auth/v1/gen_types.proto",
    "gen/proto/myapp/public/v1/gen_types.proto",
    "gen/proto/zodx.lock",
  ]);
  expect(read()).toContain("package myapp.public.v1;");
  expect(read()).toContain("google.protobuf.Timestamp created_at = 3");

  writeFileSync(join(cwd, "schema/users.ts"), users("c: text(), a: text().notNull()"));
  await generate();
  for (const line of ["string a = 1;", "reserved 2;", "optional string c = 4;"]) {
    expect(read()).toContain(line);
  }
});

test("CRLF, a byte-order mark and UTF-16 change nothing", async () => {
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const projects = [
    project("clean"),
    project("crlf", windows),
    project("utf16", (text) => Buffer.from(windows(text), "utf16le")),
  ];
  for (const { generate } of projects) await generate();
  expect(new Set(projects.map(({ read }) => read())).size).toBe(1);
});

test("files of helpers and relations may be named too, as a shell's glob names them", async () => {
  const { cwd } = project("named");
  writeFileSync(
    join(cwd, "schema/relations.ts"),
    `import { relations } from "drizzle-orm";
    import { users } from "./users";
    export const usersRelations = relations(users, () => ({}));`,
  );
  const inputs = ["shared/columns.ts", "schema/users.ts", "schema/relations.ts"];
  const drizzle = { packageResolvers: { "@acme/shared": "shared/columns.ts" } };
  const result = await run({ inputs, targets: [proto()], options: { drizzle } }, { cwd });
  expect(result).toMatchObject({ ok: true, diagnostics: [PUBLIC_IN_CPP] });
});
