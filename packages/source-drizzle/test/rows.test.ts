import { execFileSync } from "node:child_process";
import { generate } from "@x/core";
import { proto } from "@x/target-proto";
import { createBridge } from "@x/target-proto/runtime";
import { decode, encode } from "@x/wire";
import { beforeAll, expect, test } from "vitest";
import { cppDriver } from "../../../targets/cpp/test/driver.js";
import { items, noted, realRows, samples } from "./databases.js";
import { modelOf, writeProject, zodSchemas } from "./project.js";

const model = modelOf({ samples, noted, items });
let rows = [];

beforeAll(async () => {
  const schemas = await zodSchemas("rows", model);
  rows = Object.entries(await realRows(schemas)).flatMap(([name, each]) =>
    each.map((row) => ({ name, schema: schemas[`${name}Schema`], row })),
  );
  expect(rows).toHaveLength(8);
});

test("rows from PostgreSQL and SQLite pass the generated Zod schemas unchanged", () => {
  for (const { schema, row } of rows) expect(schema.parse(row)).toStrictEqual(row);
});

test("they survive the trip through Protobuf", () => {
  const lock = generate(model, [proto()]).files.find(({ path }) => path.endsWith(".lock")).content;
  const bridge = createBridge(model, { lock });
  for (const { name, schema, row } of rows) {
    const codec = bridge.json("schema", name);
    expect(decode(schema, codec.decode(codec.encode(encode(schema, row))))).toEqual(row);
  }
});

test("they survive the trip through C++", async () => {
  const driver = cppDriver("cpp");
  const { files, diagnostics } = generate(model, [driver.target]);
  expect(diagnostics).toEqual([]);
  const types = ["Samples", "Noted", "Items"].map((name) => ({ id: name, module: "schema", name }));
  const directory = writeProject("cpp", files);
  const { command } = await driver.build({ directory, model, files, types });

  const requests = rows.map(({ name, schema, row }) => ({
    type: name,
    json: JSON.stringify(encode(schema, row)),
  }));
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
  const answers = execFileSync(command, { input, encoding: "utf8" }).trim().split("\n");
  for (const [i, { schema, row }] of rows.entries()) {
    const answer = JSON.parse(answers[i]);
    expect(answer).toMatchObject({ ok: true });
    expect(decode(schema, JSON.parse(answer.json))).toEqual(row);
  }
});
