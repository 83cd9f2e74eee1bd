import { portablePath } from "../files.js";
import type { Outcome } from "../pipeline.js";
import type { Session } from "../session.js";
import { formatDiagnostics } from "./diagnostics.js";

/** What `--json` prints, on one line, so that `--watch` gives a line for each run. */
export function jsonReport(
  { targets, files, types, diagnostics }: Outcome,
  ok: boolean,
  { cwd, dependencies }: Pick<Session, "cwd" | "dependencies">,
): string {
  const report = {
    version: 1,
    ok,
    diagnostics,
    text: formatDiagnostics(diagnostics),
    targets: targets.map(({ name, folder, options }) => ({
      name,
      folder: portablePath(cwd, folder),
      options,
    })),
    files: files.map(({ target, path, status }) => ({
      target,
      path: portablePath(cwd, path),
      status,
    })),
    types,
    dependencies: [...dependencies].map((path) => portablePath(cwd, path)).sort(),
  };
  return `${JSON.stringify(report)}\n`;
}
