import { portablePath } from "../files.js";
import type { Outcome } from "../pipeline.js";
import type { Session } from "../session.js";

/** What `--json` prints, on one line, so that `--watch` gives a line for each run. */
export function jsonReport(
  { files, diagnostics }: Outcome,
  ok: boolean,
  { cwd, dependencies }: Session,
): string {
  const report = {
    version: 1,
    ok,
    diagnostics,
    files: files.map(({ target, path, status }) => ({
      target,
      path: portablePath(cwd, path),
      status,
    })),
    dependencies: [...dependencies].map((path) => portablePath(cwd, path)).sort(),
  };
  return `${JSON.stringify(report)}\n`;
}
