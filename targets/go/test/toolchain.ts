import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export function run(directory: string, command: string, ...args: string[]) {
  const env = { ...process.env, GOWORK: "off" };
  const result = spawnSync(command, args, {
    cwd: directory,
    env,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (result.error) throw new Error(`Cannot run ${command}: ${result.error.message}`);
  if (result.status !== 0) {
    throw new Error(
      `${command} ${args[0]} failed:\n${result.stdout}${result.stderr}`.slice(0, 8000),
    );
  }
  return result.stdout;
}

/** Makes a Go 1.19 module of the folder, and holds its `go` package to gofmt and vet. */
export function checkModule(directory: string) {
  writeFileSync(join(directory, "go.mod"), "module example\n\ngo 1.19\n");
  const changes = run(directory, "gofmt", "-d", "go");
  if (changes !== "") throw new Error(`gofmt would change the output:\n${changes.slice(0, 8000)}`);
  run(directory, "go", "vet", "./go");
}
