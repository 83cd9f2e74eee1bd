import { describe, expect, test } from "vitest";
import { applySettings, parseSetting } from "../src/plugins/options.js";
import { project } from "./project.js";

const target = (body, extra = "") =>
  `export default (options) => ({ name: "mine", apiVersion: 1, generate() { ${body} }, ${extra} });`;
const echo = target(
  'return { files: [{ path: "o.json", content: JSON.stringify(options) }], diagnostics: [] };',
);
const packaged = (name, code) => ({
  [`node_modules/${name}/package.json`]: '{ "type": "module", "exports": { "import": "./i.js" } }',
  [`node_modules/${name}/i.js`]: code,
});

test.each([
  ["mine", packaged("zodx-target-mine", echo)],
  ["@acme/generator", packaged("@acme/generator", echo)],
  ["./tools/local.ts", { "tools/local.ts": `type T = 1; ${echo}` }],
  [
    "tools/local.cjs",
    {
      "tools/local.cjs": echo.replace(
        "export default",
        "exports.__esModule = true; exports.default =",
      ),
    },
  ],
])("the target %s is found, and gets options by its own name", async (name, files) => {
  const { emit, read } = project(files);
  expect((await emit([name], { options: { mine: { a: 1 } } })).diagnostics).toEqual([]);
  expect(read("gen/mine/o.json")).toBe('{"a":1}');
});

test.each([
  ["no default export", "export const x = 1;", "invalid-plugin", /has no default export/],
  ["a default that is no factory", "export default {};", "invalid-plugin", /not a function/],
  ["a throw on loading", 'throw new Error("boom");', "invalid-plugin", /failed to load: boom/],
  [
    "a throw in its factory",
    'export default () => { throw new Error("boom"); };',
    "invalid-plugin",
    /boom/,
  ],
  ["a factory that gives no target", "export default () => 1;", "invalid-plugin", /did not return/],
  ["another API version", target("", "apiVersion: 2"), "target-api", /API version 2/],
  ["a crash", target('throw new Error("boom");'), "target-crash", /crashed: boom/],
  [
    "a path outside its folder",
    target('return { files: [{ path: "../../x", content: "" }], diagnostics: [] };'),
    "target-path",
    /\.\.\/x/,
  ],
])("a target with %s is named in the error", async (_title, code, kind, message) => {
  const { emit, has } = project(packaged("zodx-target-mine", code));
  const { diagnostics } = await emit(["mine"]);
  expect(diagnostics).toMatchObject([{ code: kind, message: expect.stringMatching(message) }]);
  expect(diagnostics[0].message).toContain('"mine"');
  expect(has("gen")).toBe(false);
});

test("a plugin that does not exist gets those that do, and no package to install", async () => {
  const { emit, load } = project({ "a.ts": "" });
  const [target] = (await emit(["kotlin"])).diagnostics;
  const [source] = (await load([{ path: "a.ts", source: "kysely" }])).diagnostics;
  expect(target.hint).toContain("ts, cpp, proto, go, json-schema, zod");
  expect(source.hint).toContain("zod, drizzle, prisma");
  expect(JSON.stringify([target, source])).not.toMatch(/install|zodx-/);
  expect((await emit(["ccp"])).diagnostics[0].message).toContain('Did you mean "cpp"?');
});

test("options for no plugin of the run are refused, except spare ones for zodx's own", async () => {
  const { emit } = project(packaged("zodx-target-mine", echo));
  expect((await emit(["mine"], { options: { go: { package: "p" } } })).ok).toBe(true);
  expect((await emit(["mine"], { options: { mien: {} } })).diagnostics).toMatchObject([
    { code: "invalid-option", message: expect.stringContaining('Did you mean "mine"?') },
  ]);
});

describe("--set", () => {
  const infos = {
    text: { type: "string" },
    size: { type: "number" },
    flag: { type: "boolean" },
    names: { type: "list" },
    file: { type: "record" },
    standard: { type: "number", choices: [11, 17] },
  };
  const base = { names: ["old"], file: { kept: "x" } };

  test.each([
    [["t.text=11"], { text: "11" }],
    [["t.text=true"], { text: "true" }],
    [["t.text=a=b.c\nd"], { text: "a=b.c\nd" }],
    [["t.text="], { text: "" }],
    [["t.size=4", "t.standard=11"], { size: 4, standard: 11 }],
    [["t.size="], { size: "" }],
    [["t.flag=false"], { flag: false }],
    [["t.flag=no"], { flag: "no" }],
    [["t.names=a, b", "t.names=c"], { names: ["a", "b", "c"] }],
    [['t.names=["a,b"]'], { names: ["a,b"] }],
    [["t.names="], { names: [] }],
    [
      ["t.file.go_package=x.io/a;b", "t.file.a.b=true"],
      { file: { kept: "x", go_package: "x.io/a;b", "a.b": true } },
    ],
    [['t.file={"n":1}'], { file: { n: 1 } }],
    [["t.undescribed=1"], { undescribed: 1 }],
  ])("%j", (settings, expected) => {
    expect(applySettings(base, settings.map(parseSetting), infos)).toEqual({
      ...base,
      ...expected,
    });
  });
});

test.each([
  ["typescript", "ts"],
  ["C++", "cpp"],
  ["protobuf", "proto"],
  ["golang", "go"],
  ["jsonschema", "json-schema"],
])("the target %s is a guess at %s, even where a package has that name", async (guess, name) => {
  const { emit } = project(packaged(guess, 'throw new Error("it ran");'));
  expect((await emit([guess])).diagnostics).toMatchObject([
    { code: "missing-plugin", message: expect.stringContaining(`Did you mean "${name}"?`) },
  ]);
});

test("a misspelt target is not offered for installing, and a lacking library is named", async () => {
  const { emit } = project(packaged("zodx-target-mine", 'import "peer";'));
  expect((await emit(["cp"])).diagnostics[0].hint).not.toContain("npm install");
  expect((await emit(["mine"])).diagnostics[0].hint).toBe("It needs peer in this project.");
});
