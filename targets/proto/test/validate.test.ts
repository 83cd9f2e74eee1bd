import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import { createValidator } from "@bufbuild/protovalidate";
import { file_buf_validate_validate } from "@bufbuild/protovalidate/gen/buf/validate/validate_pb.js";
import { corpus, mcp } from "@x/conformance";
import { readZod } from "@x/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { bridged, expectCompiles, folderWith, run } from "./support.js";

/** Compiles against the descriptors of validate.proto that its own library carries. */
function compileWithRules(files) {
  const set = new Set([file_buf_validate_validate]);
  for (const file of set) for (const dependency of file.dependencies) set.add(dependency);
  const descriptors = create(FileDescriptorSetSchema, { file: [...set].map((each) => each.proto) });
  const path = join(folderWith({}), "validate.binpb");
  writeFileSync(path, toBinary(FileDescriptorSetSchema, descriptors));
  return expectCompiles(files, `--descriptor_set_in=${path}`, "-I.");
}

const s = z.string();
const cases = {
  Length: [s.min(2).min(1).max(3), "a", "ab", "😀😀😀", "abcd"],
  Parts: [s.startsWith('a"').endsWith("z").includes("m").includes("\\"), 'a"m\\z', 'a"mz', "m\\z"],
  Pattern: [s.regex(/^[a-c_-]+\.\d{2}$/i), "aB-.12", "d.12", "a.12\n", "ax12"],
  Spaces: [s.regex(/^\S+\s.*$/), "a\u00a0b", "ab", "a b\r", "😀 😀"],
  Password: [s.regex(/^(?=.*[a-z])(?!.*\d).{3,}$/u), "abc", "ABC", "ab1", "a😀"],
  Uuid: [z.uuid(), "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60", "3f2b8c1e"],
  Email: [z.email(), "a@example.com", ".a@example.com", "a..b@example.com", "a@b"],
  Instant: [z.iso.datetime(), "2024-02-29T10:00:00Z", "2023-02-29T10:00:00Z"],
  Integer: [z.int().gt(0).max(10).multipleOf(2), 0, 2, 3, 10, 12],
  Unsigned: [z.uint32().multipleOf(3), 3, 4],
  Float: [z.number().gt(0).gte(0).lte(1.5), 0, 0.1, 1.5, 1.6],
  Since: [z.date().min(new Date(-1500)), new Date(-1500), new Date(-1501)],
  Items: [z.array(s.min(1)).min(1).max(2), [], ["a"], [""], ["a", "b", "c"]],
  Nested: [z.array(z.array(z.int32().min(1))).optional(), undefined, [[1]], [[0]]],
  Defaulted: [z.array(s).min(2).default([]), undefined, ["a"], ["a", "b"]],
  Nullish: [s.min(1).nullish(), undefined, null, "", "a"],
  Entries: [z.record(s.min(2), s.max(1)), { ab: "c" }, { a: "c" }, { ab: "cd" }],
  Exhaustive: [z.record(z.enum(["a", "b"]), s), { a: "", b: "" }, { a: "" }, { a: "", c: "" }],
  Literal: [z.literal(true), true, false],
  Choice: [z.union([s.min(2), z.boolean()]), "a", "ab", false, undefined],
  Level: [z.enum(["low"]), "low", undefined],
  Caught: [z.object({ a: s.min(1) }).catch({ a: "x" }), { a: "" }],
};

test("protovalidate gives Zod's verdict", () => {
  const entries = Object.entries(cases);
  const schemas = Object.fromEntries(entries.map(([name, [v]]) => [name, z.object({ v })]));
  const { files, bridge, problems } = bridged(schemas, { validate: true });
  expect(problems).toEqual([]);
  const registry = compileWithRules(files);
  const validator = createValidator({ registry });
  for (const [name, [, ...values]] of entries) {
    const type = registry.getMessage(`shop.v1.${name}`);
    for (const v of values) {
      const bytes = bridge.json("schemas", name).encode(JSON.parse(JSON.stringify({ v })));
      const { kind } = validator.validate(type, fromBinary(type, bytes));
      const expected = schemas[name].safeParse({ v }).success ? "valid" : "invalid";
      expect(kind, `${name} on ${JSON.stringify(v)}`).toBe(expected);
    }
  }
});

test.each([
  s.regex(/(a)\1/),
  s.regex(/^..$/),
  s.regex(/^a{1001}$/),
  s.trim().min(1),
  z.url(),
  z.number().multipleOf(0.1),
  z.bigint().min(0n),
])("a check that protovalidate lacks is reported: %#", (v) => {
  expect(run({ T: z.object({ v }) }, { validate: true }).problems).toEqual(["proto-unchecked T.v"]);
});

test("the annotations of the whole corpus compile", () => {
  const { model } = readZod([...corpus.modules, ...mcp().modules]);
  compileWithRules(run(model, { validate: true }).files);
});
