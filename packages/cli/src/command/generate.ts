import { resolve } from "node:path";
import { isUsageError } from "../faults.js";
import { portablePath } from "../files.js";
import { execute, type Outcome, succeeded } from "../pipeline.js";
import { paintDiagnostics } from "../report/diagnostics.js";
import { jsonReport } from "../report/json.js";
import { paintFor } from "../report/paint.js";
import { startProgress } from "../report/progress.js";
import { reserveStdout, writeNow } from "../report/streams.js";
import { showDiffs, summarise } from "../report/summary.js";
import type { Session } from "../session.js";
import type { Arguments, Flags } from "./arguments.js";
import { prepareWork } from "./job.js";
import { tellWatcher } from "./watched.js";

/** `zodx generate` and `zodx check`. */
export async function generateCommand(args: Arguments, outer: Session): Promise<Outcome> {
  const progress = args.flags.json ? undefined : startProgress(process.stderr);
  const session = { ...outer, step: progress?.step ?? outer.step };
  if (args.flags.json) reserveStdout();
  try {
    const { work, base } = await prepareWork(args, session);
    const outcome = await execute(work, { ...session, cwd: base });
    const fromHere = (file: string): string => portablePath(session.cwd, resolve(base, file));
    const diagnostics = outcome.diagnostics.map((each) =>
      each.file ? { ...each, file: fromHere(each.file) } : each,
    );
    return { ...outcome, diagnostics };
  } finally {
    progress?.stop();
  }
}

/** Prints an outcome, and gives the exit status for it. Only `check` waits before it prints. */
export async function report(
  outcome: Outcome,
  { json, verbose = false, check = false }: Flags & { check?: boolean },
  session: Session,
): Promise<number> {
  const { stdout, stderr } = process;
  const ok = succeeded(outcome, check);
  if (json) {
    writeNow(stdout, jsonReport(outcome, ok, session));
  } else {
    const paint = paintFor(stdout);
    stderr.write(paintDiagnostics(outcome.diagnostics, verbose, paintFor(stderr)));
    if (check) stdout.write(await showDiffs(outcome.files, verbose, session.cwd, paint));
    stdout.write(summarise(outcome, check, session.cwd, paint));
    if (!ok && outcome.files.length > 0) {
      stdout.write("Run zodx generate to bring them up to date.\n");
    }
  }
  tellWatcher({ reported: true });
  if (outcome.diagnostics.some(isUsageError)) return 2;
  return ok ? 0 : 1;
}
