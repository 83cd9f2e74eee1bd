import { fileURLToPath } from "node:url";
import type * as Command from "./command/main.js";
import { codeOf, problem } from "./faults.js";
import { loadInstalled } from "./loader/installed.js";
import { compiler } from "./loader/resolve.js";
import { formatDiagnostics } from "./report/diagnostics.js";
import { jsonReport } from "./report/json.js";

function drained(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

/** An input may have left a timer or a connection that would keep the process alive. */
async function finish(status: number): Promise<never> {
  await Promise.all([drained(process.stdout), drained(process.stderr)]);
  process.exit(status);
}

function reportMissingZod(): void {
  const diagnostics = [
    problem("load-failed", "zodx needs Zod 3.23 or later, and this project has no Zod.", {
      hint: "npm install zod",
    }),
  ];
  if (process.argv.includes("--json")) {
    const outcome = { targets: [], files: [], types: [], diagnostics };
    process.stdout.write(jsonReport(outcome, false, { cwd: ".", dependencies: new Set() }));
  } else {
    process.stderr.write(formatDiagnostics(diagnostics));
  }
}

async function start(): Promise<number> {
  try {
    // The compiler's process starts up while this one loads Zod.
    void compiler().initialize({});
    const entry = fileURLToPath(new URL("main.js", import.meta.url));
    const { main } = (await loadInstalled(entry)) as typeof Command;
    return await main(process.argv.slice(2));
  } catch (thrown) {
    if (/MODULE_NOT_FOUND$/.test(String(codeOf(thrown))) && /'zod'/.test(String(thrown))) {
      reportMissingZod();
    } else {
      console.error("zodx has a bug. Please report this:\n", thrown);
    }
    return 1;
  }
}

start().then(finish);
