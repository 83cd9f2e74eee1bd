import { join } from "node:path";
import { fail } from "../faults.js";
import { portablePath, statOf } from "../files.js";
import { defaultExport, loadModule } from "../loader/load.js";
import type { Session } from "../session.js";
import type { Config } from "./config.js";
import { validateConfig } from "./validate.js";

export const CONFIG_NAMES = ["ts", "mts", "cts", "js", "mjs", "cjs"].map(
  (extension) => `zodx.config.${extension}`,
);

export function findConfig(folder: string): string | undefined {
  const names = CONFIG_NAMES.filter((name) => statOf(join(folder, name)));
  if (names.length > 1) {
    fail("invalid-config", `There is more than one config: ${names.join(", ")}.`, {
      hint: "Delete all but one, or choose one with --config.",
    });
  }
  return names[0] && join(folder, names[0]);
}

/** Gives its jobs. */
export async function loadConfig(path: string, session: Session): Promise<readonly Config[]> {
  const file = portablePath(session.cwd, path);
  session.dependencies.add(path);
  if (!statOf(path)?.isFile()) {
    fail("invalid-config", `There is no config at ${file}.`, { hint: "zodx init writes one." });
  }
  session.step(`Loading ${file}`);
  return validateConfig(await defaultExport(await loadModule(path, session)), file);
}
