import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Driver, mcp } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import { cppDriver } from "./driver.js";
import { run, writeFiles } from "./toolchain.js";

const zodx = fileURLToPath(new URL("../../../packages/cli/bin/zodx.js", import.meta.url));
const inProcess = cppDriver("cpp17-mcp");

/** Builds what the command writes, in place of the files that the runner has generated. */
const driver: Driver = {
  ...inProcess,
  async build(job) {
    rmSync(join(job.directory, "cpp"), { recursive: true });
    const input = "@modelcontextprotocol/sdk/types.js";
    await run(process.execPath, [
      zodx,
      "generate",
      input,
      "--target",
      "cpp",
      "--out",
      job.directory,
    ]);
    writeFiles(job.directory, [{ path: "cpp/mcp.hpp", content: '#include "types.hpp"\n' }]);
    return inProcess.build(job);
  },
};

enrol(driver, { suites: [mcp()], scorecard: new URL("scorecard-mcp.json", import.meta.url) });
