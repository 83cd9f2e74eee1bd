import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "@x/core";

/** `zodGenConfig.js` decides where there is one, and otherwise `SKIP_ZOD_PRISMA`. */
export async function isSkipped(cwd: string): Promise<boolean> {
  const file = ["js", "cjs", "mjs"].map((ext) => join(cwd, `zodGenConfig.${ext}`)).find(existsSync);
  if (!file) return process.env.SKIP_ZOD_PRISMA === "true";
  try {
    const exported = await import(pathToFileURL(file).href);
    return String((exported.default ?? exported).skipGenerator) === "true";
  } catch (thrown) {
    throw new Error(`Cannot load ${file}: ${messageOf(thrown)}`);
  }
}
