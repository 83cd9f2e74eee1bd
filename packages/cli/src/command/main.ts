import manifest from "../../package.json" with { type: "json" };
import { diagnosticsOf } from "../faults.js";
import { failure } from "../pipeline.js";
import type { Session } from "../session.js";
import { parseArguments } from "./arguments.js";
import { generateCommand, report } from "./generate.js";
import { help } from "./help.js";
import { init } from "./init.js";
import { watch } from "./watch.js";
import { isWatched, ReportedDependencies } from "./watched.js";

/** Runs a command line, and gives its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  const { stdout, stderr } = process;
  const dependencies = isWatched() ? new ReportedDependencies() : new Set<string>();
  const session: Session = { cwd: process.cwd(), dependencies, step(): void {} };
  try {
    const args = parseArguments(argv);
    const { command, flags } = args;
    if (flags.version) {
      stdout.write(`${manifest.version}\n`);
    } else if (flags.help || !command) {
      (flags.help ? stdout : stderr).write(await help(flags.help ? flags : {}, session));
      if (!flags.help) return 2;
    } else if (command === "init") {
      stdout.write(await init(args, session));
    } else if (flags.watch && !isWatched()) {
      return await watch(argv, flags, session.cwd);
    } else {
      return await generateCommand(args, session);
    }
    return 0;
  } catch (thrown) {
    return report(failure(diagnosticsOf(thrown)), { json: argv.includes("--json") }, session);
  }
}
