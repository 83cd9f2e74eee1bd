import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { startVitest } from "vitest/node";

const root = fileURLToPath(new URL("../build/enrolled", import.meta.url));

const TESTS = `
import { defineSuite } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import * as z from "zod";
import { driverOf } from "../../test/drivers.js";

const suites = [defineSuite("numbers", { Count: [z.int(), 1, 1.5] }), defineSuite("open", { Any: [z.unknown(), 1] })];
const card = (name) => new URL(name, import.meta.url);
const echo = (json) => ({ ok: true, json });

enrol(driverOf(echo, { name: "wrong" }), { suites });
enrol(driverOf(undefined, { name: "unsaved" }), { suites, scorecard: card("absent.json") });
enrol(driverOf(undefined, { name: "stale" }), { suites, scorecard: card("stale.json") });
enrol(driverOf(echo, { name: "toolless", build() { throw new Error("No compiler"); } }), { suites });
`;

it("enrol fails the tests of what is wrong, and only those", async () => {
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, "enrolled.test.ts"), TESTS);
  writeFileSync(join(root, "stale.json"), "{}");
  const { exitCode } = process;
  const vitest = await startVitest("test", [], {
    root,
    config: false,
    watch: false,
    reporters: [{}],
    env: { ZODX_UPDATE_SCORECARDS: "" },
  });
  await vitest.close();
  process.exitCode = exitCode;

  const [module] = vitest.state.getTestModules();
  const failed = [...module.children.allTests("failed")].map(({ fullName }) => fullName);
  expect(failed).toEqual([
    "wrong agrees with Zod > on numbers",
    "unsaved agrees with Zod > as its saved scorecard says",
    "stale agrees with Zod > as its saved scorecard says",
  ]);
  const errors = [...module.children.suites()].flatMap((suite) => suite.errors());
  expect(errors.map(({ message }) => message)).toEqual(["No compiler"]);
  expect(readFileSync(join(root, "stale.json"), "utf8")).toBe("{}");
});
