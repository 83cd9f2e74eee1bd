import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ProtoGenRunner } from "../src/index.js";

const root = fileURLToPath(new URL("../build/drizzle", import.meta.url));
const output = "app/proto/myapp/public/v1/gen_types.proto";
const start = process.cwd();

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

beforeEach(() => {
  rmSync(root, { recursive: true, force: true });
  write(
    "packages/shared/index.ts",
    `import { pgEnum } from "drizzle-orm/pg-core";
     export const role = pgEnum("role", ["owner"]);`,
  );
  write(
    "app/src/schema/users.ts",
    `import { date, jsonb, numeric, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
     import { role } from "@myorg/shared";
     export const users = pgTable("users", {
       id: serial(), createdAt: timestamp().notNull(), born: date().notNull(),
       prefs: jsonb().notNull(), price: numeric().notNull(), tags: text().array(), role: role(),
     });`,
  );
  process.chdir(join(root, "app"));
  vi.spyOn(console, "warn").mockImplementation(() => {});
});

afterEach(() => {
  process.chdir(start);
  vi.restoreAllMocks();
});

async function generate(config = {}) {
  await new ProtoGenRunner({
    inputPath: "./src/schema",
    outputPath: "./proto",
    protoPackageName: "myapp",
    packageResolvers: { "@myorg/shared": "packages/shared/index.ts" },
    ...config,
  }).run();
  return readFileSync(join(root, output), "utf8");
}

function expectLines(text, ...lines) {
  for (const line of lines) expect(text).toContain(line);
}

test("the defaults give the documented layout and types, and say what they lose", async () => {
  const text = await generate();
  expectLines(
    text,
    "package myapp.public.v1;",
    "// A row of the table users.",
    "  int32 id = 1",
    "  google.protobuf.Timestamp created_at = 2",
    "  google.protobuf.Timestamp born = 3",
    "  string prefs = 4",
    "  double price = 5",
    "  repeated string tags = 6",
    "  ROLE_UNSPECIFIED = 0;",
  );
  expect(text).not.toContain("UsersInsert");
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("Users.price"));
});

test("every option has its effect", async () => {
  const options = {
    useGoogleTimestamp: false,
    useGoogleDate: true,
    useGoogleStruct: true,
    enumPrefix: "PROTO",
    addUnspecified: false,
    useCamelCase: true,
    generateComments: false,
  };
  const text = await generate({ options });
  expectLines(
    text,
    "  string createdAt = 2",
    "  google.type.Date born = 3",
    "  optional google.protobuf.Struct prefs = 4",
    "  PROTO_ROLE_OWNER = 0;",
  );
  expect(text).not.toContain("A row of");
});

test("numbers are taken over from earlier output, unless `fresh` is set", async () => {
  write(
    output,
    'syntax = "proto3";\npackage myapp.public.v1;\nmessage User { int32 id = 9; string gone = 10; }\n',
  );
  const names = { users: "User" };
  expectLines(await generate({ names }), "int32 id = 9", "reserved 10;", "created_at = 11");
  expectLines(await generate({ names, options: { fresh: true } }), "int32 id = 1");
});

test("a fault is thrown with its cause, and nothing is written", async () => {
  await expect(generate({ packageResolvers: {} })).rejects.toThrow(/@myorg\/shared/);
  expect(existsSync(join(root, "app/proto"))).toBe(false);
  expect(() => new ProtoGenRunner({ inputPath: "a" })).toThrow(/needs outputPath/);
});

test("a misspelt setting is refused", () => {
  const config = { inputPath: "a", outputPath: "b", protoPackageName: "c" };
  expect(() => new ProtoGenRunner({ ...config, option: {} })).toThrow(/mean "options"/);
  expect(() => new ProtoGenRunner({ ...config, options: { useGoogleDates: true } })).toThrow(
    /mean "useGoogleDate"/,
  );
});
