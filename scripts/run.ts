import { spawnSync } from "node:child_process";

/** Runs one step in view of the user, and ends the script if it fails. */
export function run(command: string, args: readonly string[], cwd?: string): void {
  console.log(`\n$ ${[command, ...args].join(" ")}`);
  // On Windows the commands of npm packages are batch files, which need a shell.
  const { status, error } = spawnSync(command, args, {
    stdio: "inherit",
    cwd,
    shell: process.platform === "win32",
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function succeeds(command: string, args: readonly string[], input = ""): boolean {
  return spawnSync(command, args, { input, stdio: ["pipe", "ignore", "ignore"] }).status === 0;
}
