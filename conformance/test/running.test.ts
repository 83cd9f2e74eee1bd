import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineSuite, runSuites } from "@x/conformance";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { driverOf, stubTarget } from "./drivers.js";

const ECHO = fileURLToPath(new URL("echo.js", import.meta.url));
const echo = (...args) =>
  driverOf(undefined, { build: () => ({ command: process.execPath, args: [ECHO, ...args] }) });
const texts = (...all) =>
  defineSuite(
    "texts",
    Object.fromEntries(all.map((text, i) => [`Text${i}`, [z.string(), "fine", text]])),
  );
const numbers = defineSuite("numbers", { Count: [z.int(), 1, 1.5] });
const SAMPLES_ONLY = { changes: 0 };

describe("a command", () => {
  it("is spoken to in lines, however long and whatever they hold", async () => {
    const report = await runSuites(
      echo(),
      [texts("a\u2028\n\r", "😀".repeat(100_000))],
      SAMPLES_ONLY,
    );
    expect(report.problems).toEqual([]);
    expect(report.cases.map(({ documents }) => documents)).toEqual([2, 2]);
  });

  it("fails only the case on which it crashes or babbles", async () => {
    const { cases } = await runSuites(echo(), [texts("crash", "babble", "last")], SAMPLES_ONLY);
    expect(cases.map(({ failures }) => failures)).toEqual([
      [{ document: '"crash"', problem: "The driver ended with status 3. out of luck" }],
      [{ document: '"babble"', problem: "The driver gave hello, which is not an answer." }],
      [],
    ]);
  });

  it("is stopped when it hangs", async () => {
    const { cases } = await runSuites(echo(), [texts("hang", "last")], {
      changes: 0,
      timeout: 5000,
    });
    expect(cases.map(({ status }) => status)).toEqual(["failed", "exact"]);
    expect(cases[0].failures[0].problem).toContain("no answer");
  });

  it("has to end cleanly", async () => {
    const { problems } = await runSuites(echo("leak"), [texts("a")], SAMPLES_ONLY);
    expect(problems).toEqual(["After its last answer, the driver ended with status 23."]);
  });

  it("that is missing fails the run", async () => {
    const driver = driverOf(undefined, {
      build: () => ({ command: join(ECHO, "..", "no-such-tool") }),
    });
    await expect(runSuites(driver, [numbers])).rejects.toThrow(/no-such-tool did not start/);
  });
});

describe("a run", () => {
  it("builds once, from written files, and only the features asked for", async () => {
    const jobs = [];
    const build = (job) => {
      jobs.push({ ...job, note: readFileSync(join(job.directory, "stub/note.txt"), "utf8") });
      return driverOf().build(job);
    };
    await runSuites(driverOf(undefined, { build }), [numbers, texts("a")], {
      features: ["numbers"],
    });
    expect(jobs).toMatchObject([
      { note: "generated", types: [{ module: "numbers", name: "Count" }] },
    ]);
    expect(jobs[0].model.modules.map(({ name }) => name)).toEqual(["numbers"]);
    expect(existsSync(jobs[0].directory)).toBe(false);
  });

  it("sends the same documents for the same seed", async () => {
    const sent = async (seed) => {
      const all = [];
      await runSuites(
        driverOf((text) => ({ ok: all.push(text) < 0 })),
        [texts("abc")],
        { seed },
      );
      return all;
    };
    expect(await sent(1)).toEqual(await sent(1));
    expect(await sent(1)).not.toEqual(await sent(2));
  });

  it("tolerates a known failure, until it passes", async () => {
    const options = { knownFailures: { Count: "rounds" } };
    const wrong = await runSuites(
      driverOf(() => ({ ok: true, json: "1" })),
      [numbers],
      options,
    );
    expect(wrong).toMatchObject({
      problems: [],
      cases: [{ status: "failed", knownFailure: "rounds" }],
    });
    const { problems } = await runSuites(driverOf(), [numbers], options);
    expect(problems).toEqual(['numbers: Count passes. Take it off the known failures ("rounds").']);
  });

  it.each([
    [[numbers], { knownFailures: { Cont: "" } }, /no case "Cont".*Count/],
    [[numbers], { features: ["number"] }, /no feature "number".*numbers/],
    [[numbers, numbers], {}, /Two cases are named Count/],
    [[], {}, /no case to run/],
    [[defineSuite("bare", { Bare: [z.int()] })], {}, /Bare has no samples/],
    [[numbers], { changes: -1 }, /changes must be a whole number/],
  ])("refuses what would quietly test nothing (%#)", async (suites, options, message) => {
    await expect(runSuites(driverOf(), suites, options)).rejects.toThrow(message);
  });

  it("says so when build returns nothing", async () => {
    await expect(runSuites(driverOf(undefined, { build() {} }), [numbers])).rejects.toThrow(
      "must return { command } or { answer }",
    );
  });

  it("stops at an error of the target", async () => {
    const target = stubTarget([
      { code: "no", severity: "error", message: "Never.", hint: "", path: "Count" },
    ]);
    await expect(runSuites(driverOf(undefined, { target }), [numbers])).rejects.toThrow(
      "no at Count: Never.",
    );
  });
});
