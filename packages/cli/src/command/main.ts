import manifest from "../../package.json" with { type: "json" };
import { diagnosticsOf } from "../faults.js";
import { failure } from "../pipeline.js";
import type { Session } from "../session.js";
import { parseArguments } from "./arguments.js";
import { loadEnvFiles } from "./env.js";
import { generateCommand, report } from "./generate.js";
import { Guard } from "./guard.js";
import { help } from "./help.js";
import { init } from "./init.js";
import { watch } from "./watch.js";
import { isWatched, ReportedDependencies, tellWatcher } from "./watched.js";

/** Runs a command line, and gives its exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  const { stdout, stderr } = process;
  const cwd = process.cwd();
  const json = argv.includes("--json");
  const guard = new Guard(cwd, (error) => void report(failure([error]), { json }, session));
  const session: Session = {
    cwd,
    dependencies: isWatched() ? new ReportedDependencies() : new Set<string>(),
    step(): void {},
    loading(file) {
      guard.loading(file);
      tellWatcher({ loading: file ?? null });
    },
  };
  try {
    const args = parseArguments(argv);
    const { command, flags } = args;
    if (flags["load-timeout"]) guard.timeout = Number(flags["load-timeout"]);
    if (flags.version) {
      stdout.write(`${manifest.version}\n`);
    } else if (flags.help || !command) {
      (flags.help ? stdout : stderr).write(await help(flags.help ? flags : {}, session));
      if (!flags.help) return 2;
    } else if (command === "init") {
      stdout.write(await init(args, session));
    } else if (flags.watch && !isWatched()) {
      return await watch(argv, flags, cwd);
    } else {
      loadEnvFiles(flags["env-file"] ?? [], session);
      const outcome = await generateCommand(args, session);
      guard.stop();
      return await report(outcome, { ...flags, check: command === "check" }, session);
    }
    return 0;
  } catch (thrown) {
    return report(failure(diagnosticsOf(thrown)), { json }, session);
  } finally {
    guard.stop();
  }
}
