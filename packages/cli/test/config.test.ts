import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../src/index.js";
import { project, schemas } from "./project.js";

const version1 = {
  "zodx.config.ts": `\ufeff${readFileSync(new URL("fixtures/config-v1.ts", import.meta.url))}`,
  "src/user.ts": `${schemas("User")}export const Odd = z.object({ n: z.int().refine((n) => n % 2) });`,
  "src/order.ts": schemas("Order"),
};

test("a version 1 config needs no arguments", () => {
  const { zodx, tree } = project(version1);
  expect(zodx("generate").stdout).toBe(
    "ts  2 files in generated (2 written)\nts  2 of 2 types exact\n",
  );
  expect(tree("generated")["shop/order.ts"]).toMatch(/From the config.*class Order.*\n {8}id/s);
  expect(tree("generated")["user.ts"]).not.toContain("Odd");
});

test("flags override the config, and leave the rest of it in force", () => {
  const { zodx, read } = project(version1);
  expect(zodx("generate --only Odd").stderr).toContain("error refinement");
  expect(
    zodx("generate src/user.ts --only Odd --no-exact -t ts -o other --set ts.indent=3").status,
  ).toBe(0);
  expect(read("other/user.ts")).toMatch(/From the config.*class Odd.*\n {3}n/s);
  expect(zodx("generate --no-config").status).toBe(2);
});

test("paths in a config start from it, and paths in flags from where they are typed", () => {
  const { zodx, has } = project({
    "app/zodx.config.cjs": 'module.exports = { inputs: ["a.ts"], targets: ["ts"] };',
    "app/a.ts": schemas("A"),
    "b.ts": schemas("B"),
  });
  expect(zodx("generate -c app/zodx.config.cjs").stdout).toContain("in app/gen/ts");
  zodx("generate b.ts -c app/zodx.config.cjs -o here");
  expect(has("here/ts/b.ts")).toBe(true);
});

test.each([
  [{ version: 2, inputs: 7 }, "newer-format", /version 2/],
  [{ version: "1" }, "invalid-config", /"version" must be 1/],
  [{ target: ["ts"] }, "invalid-config", /Did you mean "targets"/],
  [{ inputs: "src" }, "invalid-config", /"inputs" must be a list/],
  [{ inputs: [{ path: "a", layr: 1 }] }, "invalid-config", /inputs\[0\].layr.*"layer"/],
  [{ inputs: [{ path: "a", name: "../up" }] }, "invalid-config", /relative path/],
  [{ targets: [() => {}] }, "invalid-config", /cpp\(\)/],
  [{ only: [] }, "invalid-config", /one name or more/],
  [{ exclude: "src" }, "invalid-config", /list of globs/],
  [{ allow: ["refinement:"] }, "invalid-config", /CODE:PATH/],
  [[], "invalid-config", /list of jobs is empty/],
  [[{}, "src"], "invalid-config", /Job 2: A job must be an object/],
  [[{}, { alow: [] }], "invalid-config", /Job 2: .*Did you mean "allow"/],
  [[{ inputs: 7 }, { version: 2 }], "newer-format", /version 2/],
  [undefined, "invalid-config", /export default/],
])("the config %j is refused", async (config, code, message) => {
  expect((await run(config)).diagnostics).toMatchObject([
    { code, message: expect.stringMatching(message) },
  ]);
});

test("init writes down its arguments, and never overwrites a config", () => {
  const { zodx, read } = project({ "src/schemas/a.ts": schemas("A") });
  expect(
    zodx("init -t ts --set ts.indent=4 -o out --exclude **/old --allow transform --safe-integers")
      .status,
  ).toBe(0);
  const config = read("zodx.config.ts");
  expect(config).toContain("options: { ts: { indent: 4 } },");
  expect(config).toMatch(/exclude: \["\*\*\/old"\].*safeIntegers: true.*allow: \["transform"\]/s);
  expect(zodx("generate").stdout).toContain("1 file in out/ts");
  expect(zodx("init").stderr).toContain("exists already");
  expect(read("zodx.config.ts")).toBe(config);
});

test("init takes a ZModel before the Prisma schema made from it, and says how to go on", () => {
  const { zodx, read } = project({ "schema.zmodel": "", "prisma/schema.prisma": "" });
  expect(zodx("init -c tools/gen.ts").stdout).toContain("zodx generate --config tools/gen.ts");
  expect(read("tools/gen.ts")).toContain('inputs: ["../schema.zmodel"]');
});
