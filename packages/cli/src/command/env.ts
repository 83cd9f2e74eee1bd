import { parseEnv } from "node:util";
import { fail } from "../faults.js";
import { readText, resolvePath } from "../files.js";
import type { Session } from "../session.js";

/** As with Node's own flag, a later file wins over an earlier one, and the environment over both. */
export function loadEnvFiles(files: readonly string[], { cwd, dependencies }: Session): void {
  const paths = files.map((file) => resolvePath(cwd, file));
  for (const path of paths) dependencies.add(path);
  const variables = paths.map((path, i) => {
    const text = readText(path);
    if (text !== undefined) return parseEnv(assignmentsIn(text));
    return fail("missing-input", `There is no env file at ${files[i]}.`, {
      hint: "Give --env-file a file of NAME=VALUE lines.",
    });
  });
  for (const [name, value] of Object.entries<string>(Object.assign({}, ...variables))) {
    process.env[name] ??= value;
  }
}

/** Node 20 loses the variable after an indented comment, a line of spaces or a bare word. */
function assignmentsIn(text: string): string {
  const assignment = /^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*((["'`])[\s\S]*?\3|.*)/gm;
  const found = [...text.replace(/\r\n?/g, "\n").matchAll(assignment)];
  return found.map(([, name, value]) => `${name}=${value}\n`).join("");
}
