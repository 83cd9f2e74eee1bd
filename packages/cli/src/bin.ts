import { fileURLToPath } from "node:url";
import type * as Command from "./command/main.js";
import { codeOf, problem } from "./faults.js";
import { loadInstalled } from "./loader/installed.js";
import { compiler } from "./loader/resolve.js";
import { formatDiagnostics } from "./report/diagnostics.js";

// Inputs are programs. They may end the process, throw later, or keep it alive with a connection.
let ending = "An input ended the process, or waits for something that never comes.";

function endedEarly(): void {
  process.stderr.write(formatDiagnostics([problem("load-failed", ending)]));
  process.exitCode = 1;
}

function drained(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

async function finish(status: number): Promise<never> {
  process.off("exit", endedEarly);
  await Promise.all([drained(process.stdout), drained(process.stderr)]);
  process.exit(status);
}

process.on("exit", endedEarly);
process.on("uncaughtException", (thrown) => {
  // The reader of a pipe has had enough, as `head` does.
  if (codeOf(thrown) === "EPIPE") return;
  ending = `An input threw in the background: ${thrown}`;
  process.exit(1);
});

async function start(): Promise<number> {
  try {
    // The compiler's process starts up while this one loads Zod.
    void compiler().initialize({});
    const entry = fileURLToPath(new URL("main.js", import.meta.url));
    const { main } = (await loadInstalled(entry)) as typeof Command;
    return await main(process.argv.slice(2));
  } catch (thrown) {
    // Core imports the project's Zod, which may be absent or too old to have these entry points.
    if (/^ERR_/.test(String(codeOf(thrown))) && /'zod'|'\.\/v4\b/.test(String(thrown))) {
      const lack = problem("load-failed", "zodx needs Zod 4, which this project does not have.", {
        hint: "npm install zod@4",
      });
      process.stderr.write(formatDiagnostics([lack]));
    } else {
      console.error("zodx has a bug. Please report this:\n", thrown);
    }
    return 1;
  }
}

start().then(finish);
