import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineSuite, runSuites } from "@x/conformance";
import { createGenericType, generate, readZod, useGenericType } from "@x/core";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { cpp } from "../targets/cpp/src/index.js";
import { cppDriver } from "../targets/cpp/test/driver.js";
import { compile as compileCpp, writeFiles } from "../targets/cpp/test/toolchain.js";
import goDriver from "../targets/go/test/driver.js";
import jsonSchemaDriver from "../targets/json-schema/test/driver.js";
import { proto } from "../targets/proto/src/index.js";
import protoDriver from "../targets/proto/test/driver.js";
import { expectClean } from "../targets/proto/test/support.js";
import { compile, complaints } from "../targets/ts/test/compiler.js";
import { tsDriver } from "../targets/ts/test/driver.js";
import { generated, load, writeProject } from "../targets/ts/test/project.js";
import zodDriver from "../targets/zod/test/driver.js";

// Three modules in a cycle. Two of them have a Status and an Event, and all use an unexported part.
const note = z.object({ text: z.string().min(1), tone: z.enum(["calm", "loud"]) });
const stamp = z.object({ at: z.int().min(0) }).meta({ id: "Stamp" });
const UserStatus = z.enum(["active", "banned"]);
const TeamStatus = z.enum(["open", "full"]);
const Page = z.object({ items: z.array(createGenericType("T")) });
const User = z.object({
  status: UserStatus,
  before: note.optional(),
  after: note.optional(),
  stamp: stamp.optional(),
  get team() {
    return Team.optional();
  },
  get seats() {
    return z.record(TeamStatus, z.int()).optional();
  },
});
const UserEvent = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("joined"), user: User }),
  z.object({ kind: z.literal("left"), status: TeamStatus }),
]);
const Team = z.object({
  status: TeamStatus,
  owner: UserStatus.default("active"),
  members: z.array(User),
  stamp: stamp.optional(),
  get plan() {
    return Plan.nullable();
  },
});
const TeamEvent = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("joined"), team: Team }),
  z.object({ kind: z.literal("echo"), of: UserEvent }),
]);
const Plan = z.object({
  payers: useGenericType(Page, { T: User }),
  last: TeamEvent.optional(),
  note,
});

const user = { status: "active", after: { text: "a", tone: "calm" }, seats: { open: 1, full: 2 } };
const plan = { payers: { items: [user] }, note: { text: "b", tone: "loud" } };
const team = { status: "open", members: [user], stamp: { at: 1 }, plan };
const parts = [
  defineSuite("user", {
    Status: [UserStatus, "active", "open"],
    User: [User, user, { ...user, team }, { status: "open" }],
    Event: [UserEvent, { kind: "joined", user }, { kind: "left", status: "full" }],
  }),
  defineSuite("org/team", {
    Status: [TeamStatus, "open", "active"],
    Team: [Team, team],
    Event: [TeamEvent, { kind: "joined", team }, { kind: "echo", of: { kind: "joined", user } }],
  }),
  defineSuite("plan", { Plan: [Plan, plan, { ...plan, last: { kind: "joined", team } }] }),
];
const modules = parts
  .flatMap((part) => part.modules)
  .map((each) => (each.name === "plan" ? { ...each, exports: { ...each.exports, Page } } : each));
const cases = parts.flatMap((part) =>
  part.cases.map((each) => ({ ...each, name: `${each.module}.${each.name}` })),
);
const { model } = readZod(modules);

function scratch(files) {
  const folder = mkdtempSync(join(tmpdir(), "zodx-layouts-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

describe("modules that use each other, and repeat names", () => {
  test.each([
    tsDriver("ts"),
    tsDriver("ts-classes", { outType: "class", enumType: "enum" }),
    goDriver,
    cppDriver("cpp"),
    protoDriver,
    zodDriver,
    jsonSchemaDriver,
  ])("agree with Zod in $name", async (driver) => {
    const report = await runSuites(driver, [{ name: "layouts", modules, cases }], { changes: 2 });
    expect(report.problems).toEqual([]);
    expect(report.cases).toHaveLength(cases.length);
  });

  test.each([{}, { codecs: true, outType: "class", enumType: "enum" }])(
    "each have their own types in TypeScript, with %j",
    (options) => {
      const use = `import type { Event, Stamp, Status, User, UserAfter, UserBefore } from "./user.js";
        import type * as team from "./org/team.js";
        import type { Page, Plan, PlanNote } from "./plan.js";
        export type All = [Event, Stamp, Status, UserAfter, UserBefore, Page<User>, Plan, PlanNote];
        export type More = [team.Event, team.Stamp, team.Status, team.Team];`;
      const files = { ...generated(model, options), "use.ts": use };
      const folder = writeProject({ ...files, "package.json": '{ "type": "module" }' });
      const roots = Object.keys(files).map((path) => join(folder, path));
      const strict = {
        target: "es2022",
        verbatimModuleSyntax: true,
        noUnusedLocals: true,
        types: [],
      };
      expect(complaints(compile(roots, strict))).toEqual([]);
    },
  );

  test.each([
    ["user", "User", { ...user, team }],
    ["org/team", "Team", team],
    ["plan", "Plan", plan],
  ])("load from %s alone", (module, name, value) => {
    const files = generated(model, { codecs: true, outType: "class" });
    const [exports] = load(writeProject(files), [module]);
    expect(exports[`parse${name}`](JSON.stringify(value))).toBeInstanceOf(exports[name]);

    const source = generate(model, [zodDriver.target]).files.filter(({ path }) =>
      path.endsWith(".js"),
    );
    const folder = writeProject({
      "package.json": '{ "type": "module" }',
      ...Object.fromEntries(source.map(({ path, content }) => [path, content])),
    });
    const script = `import { ${name}Schema as s } from "./zod/${module}.js"; console.log(s.safeParse(${JSON.stringify(value)}).success)`;
    const args = ["--input-type=module", "-e", script];
    expect(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" })).toMatch(/true/);
  });

  test("each have their own types behind their own C++ header, split", async () => {
    const uses = {
      user: "schemas::User a; schemas::UserStatus b; schemas::UserEvent c; schemas::UserAfter d;",
      "org/team": "schemas::Team e; schemas::OrgTeamStatus f; schemas::OrgTeamEvent g;",
      plan: "schemas::Plan h; schemas::Page<int> i;",
    };
    const sources = Object.entries(uses).map(([module, text], i) => ({
      path: `use${i}.cpp`,
      content: `#include "cpp/${module}.hpp"\n${text}\n${i === 0 ? "int main() {}\n" : ""}`,
    }));
    const folder = scratch([...generate(model, [cpp({ split: true })]).files, ...sources]);
    execFileSync(await compileCpp(folder));
  });

  test("compile as one Protobuf package, with a warning for each name that is qualified", () => {
    const { files, diagnostics } = generate(model, [proto({ packageName: "acme.v1" })]);
    const protos = files.filter(({ path }) => path.endsWith(".proto"));
    expectClean(Object.fromEntries(protos.map(({ path, content }) => [path.slice(6), content])));
    expect(diagnostics.map(({ message }) => message).sort()).toEqual([
      expect.stringContaining("OrgTeamEvent and UserEvent"),
      expect.stringContaining("OrgTeamStatus and UserStatus"),
    ]);
  });

  test("reach a target of API version 1 in order, with each name once and each path unchanged", () => {
    let given = { modules: [] };
    const target = {
      name: "old",
      apiVersion: 1,
      generate(adapted) {
        given = adapted;
        return { files: [], diagnostics: [] };
      },
    };
    const { diagnostics } = generate(model, [target], { exact: true });
    expect(diagnostics.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
      "warning name-qualified",
      "warning name-qualified",
    ]);
    const order = given.modules.map(({ name }) => name);
    for (const [i, { imports }] of given.modules.entries()) {
      expect(order.slice(0, i)).toEqual(expect.arrayContaining(imports));
    }
    const all = ({ modules }) => modules.flatMap(({ declarations }) => declarations);
    const names = all(given).map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);
    expect(names).toEqual(expect.arrayContaining(["UserEventJoined", "OrgTeamEventJoined"]));
    const paths = (each) =>
      all(each)
        .flatMap(({ anonymous, path }) => (anonymous ? [] : path))
        .sort();
    expect(paths(given)).toEqual(paths(model));
    expect(paths(model)).toEqual([...new Set(paths(model))]);
  });
});

describe("modules whose names are awkward in a path", () => {
  const Inner = z.object({ n: z.int() });
  const names = ['a"b', "a*", "dir/*a", "it's", "a b"];
  const awkward = names.map((name, i) => ({
    name,
    exports: { [`T${i}`]: Inner.extend({}) },
  }));
  const All = z.object(Object.assign({}, ...awkward.map(({ exports }) => exports)));
  const value = Object.fromEntries(names.map((_, i) => [`T${i}`, { n: i }]));
  const suite = defineSuite("all", { All: [All, value] });
  const whole = { ...suite, modules: [...awkward, ...suite.modules] };

  test.each([goDriver, protoDriver, zodDriver, jsonSchemaDriver])(
    "agree with Zod in $name",
    async (driver) => {
      expect((await runSuites(driver, [whole], { changes: 0 })).problems).toEqual([]);
    },
  );

  test("compile in TypeScript", () => {
    const files = generated(readZod(whole.modules).model, { codecs: true });
    const roots = [join(writeProject(files), "all.ts")];
    expect(complaints(compile(roots, { target: "es2022", types: [] }))).toEqual([]);
  });

  test("compile in C++", async () => {
    const { files } = generate(readZod(whole.modules).model, [
      cpp({ skipSerialize: true, split: true }),
    ]);
    const main = {
      path: "main.cpp",
      content: '#include "cpp/all.hpp"\nschemas::All all;\nint main() {}\n',
    };
    const headers = files.filter(({ path }) => path.endsWith(".hpp"));
    execFileSync(await compileCpp(scratch([...headers, main])));
  });
});
