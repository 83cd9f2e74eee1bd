import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Writes the files to a new folder, runs the commands there, and gives what the last one printed. */
export function runAmong(files: Record<string, string>, ...commands: string[][]): string {
  const cwd = mkdtempSync(join(tmpdir(), "zodx-compat-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    let output = "";
    for (const [command, ...args] of commands) {
      const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
      if (status !== 0) throw error ?? new Error(`${command} failed:\n${stdout}${stderr}`);
      output = stdout;
    }
    return output;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
