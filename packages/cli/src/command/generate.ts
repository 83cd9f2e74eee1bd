import { resolve } from "node:path";
import { diagnosticsOf, isUsageError } from "../faults.js";
import { portablePath } from "../files.js";
import { execute, failure, type Outcome, succeeded } from "../pipeline.js";
import { paintDiagnostics } from "../report/diagnostics.js";
import { jsonReport } from "../report/json.js";
import { paintFor } from "../report/paint.js";
import { startProgress } from "../report/progress.js";
import { showDiffs, summarise } from "../report/summary.js";
import type { Session } from "../session.js";
import type { Arguments, Flags } from "./arguments.js";
import { prepareJob } from "./job.js";

/** `zodx generate` and `zodx check`. Gives the exit status. */
export async function generateCommand(args: Arguments, outer: Session): Promise<number> {
  const { stdout, stderr } = process;
  const { write } = stdout;
  const progress = args.flags.json ? undefined : startProgress(stderr);
  const session = { ...outer, step: progress?.step ?? outer.step };
  let outcome: Outcome;
  // What an input prints as it loads must not spoil the JSON.
  if (args.flags.json) stdout.write = stderr.write.bind(stderr);
  try {
    const { job, base } = await prepareJob(args, session);
    outcome = await execute(job, { ...session, cwd: base });
    const fromHere = (file: string): string => portablePath(session.cwd, resolve(base, file));
    const diagnostics = outcome.diagnostics.map((each) =>
      each.file ? { ...each, file: fromHere(each.file) } : each,
    );
    outcome = { ...outcome, diagnostics };
  } catch (thrown) {
    outcome = failure(diagnosticsOf(thrown));
  } finally {
    stdout.write = write;
    progress?.stop();
  }
  return report(outcome, { ...args.flags, check: args.command === "check" }, session);
}

/** Prints an outcome, and gives the exit status for it. */
export async function report(
  outcome: Outcome,
  { json, verbose = false, check = false }: Flags & { check?: boolean },
  session: Session,
): Promise<number> {
  const { stdout, stderr } = process;
  const ok = succeeded(outcome, check);
  if (json) {
    stdout.write(jsonReport(outcome, ok, session));
  } else {
    const paint = paintFor(stdout);
    stderr.write(paintDiagnostics(outcome.diagnostics, verbose, paintFor(stderr)));
    if (check) stdout.write(await showDiffs(outcome.files, verbose, session.cwd, paint));
    stdout.write(summarise(outcome, check, session.cwd, paint));
    if (!ok && outcome.files.length > 0) {
      stdout.write("Run zodx generate to bring them up to date.\n");
    }
  }
  if (outcome.diagnostics.some(isUsageError)) return 2;
  return ok ? 0 : 1;
}
