import { dirname, join, resolve } from "node:path";
import { readText, statOf } from "../files.js";

/** The `tsconfig.json` that governs a folder, and the project's own files that it extends. */
export function tsconfigsOf(folder: string): Set<string> {
  const nearest = join(folder, "tsconfig.json");
  if (!statOf(nearest))
    return folder === dirname(folder) ? new Set() : tsconfigsOf(dirname(folder));
  const files = new Set([nearest]);
  for (const file of files) {
    // The file may have comments, and only the compiler has to make sense of it.
    const bases = /"extends"\s*:\s*(".*?"|\[[^\]]*\])/.exec(readText(file) ?? "")?.[1] ?? "";
    for (const [, base = ""] of bases.matchAll(/"(\..*?)"/g)) {
      files.add(resolve(dirname(file), base.replace(/(\.json)?$/, ".json")));
    }
  }
  return files;
}
