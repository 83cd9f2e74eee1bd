import { dirname, join, resolve } from "node:path";
import { ancestorsOf, readText } from "../files.js";
import { isRecord } from "../values.js";
import { packageOf } from "./installed.js";
import { resolveUnder } from "./resolve.js";
import { parseJsonc } from "./tsconfigs.js";

/** What Node would call a module that Deno knows by an `npm:` specifier or by its import map. */
export async function denoSpecifier(specifier: string, from: string): Promise<string | undefined> {
  const mapped = applyImportMap(specifier, from) ?? specifier;
  const parts = /^npm:\/?((?:@[^/]+\/)?[^/@]+)(?:@([^/]+))?(\/.*)?$/.exec(mapped);
  if (!parts) return mapped === specifier ? undefined : mapped;
  const [, name, range = "", subpath = ""] = parts;
  const installed = name + subpath;
  const path = await resolveUnder([], [{ specifier: installed, from }]);
  // Another release is another module, above all where the module is Zod.
  const version = path && packageOf(dirname(path))?.version;
  return version && fits(version, range) ? installed : undefined;
}

function applyImportMap(specifier: string, from: string): string | undefined {
  for (const folder of ancestorsOf(from)) {
    const text = readText(join(folder, "deno.json")) ?? readText(join(folder, "deno.jsonc"));
    const { imports } = parseJsonc(text);
    if (!isRecord(imports)) continue;
    const [key] = Object.keys(imports)
      .filter((each) => `${specifier}/`.startsWith(each.replace(/\/?$/, "/")))
      .sort((a, b) => b.length - a.length);
    if (key === undefined) continue;
    const mapped = String(imports[key]) + specifier.slice(key.length);
    return mapped.startsWith(".") ? resolve(folder, mapped) : mapped;
  }
  return undefined;
}

/** Compares the numbers that a range such as `4`, `4.1.2`, `~4.1.2` or `^4.1.2` holds fixed. */
function fits(version: string, range: string): boolean {
  const [, operator = "", numbers = ""] = /^([~^]?)([\d.]*)/.exec(range) ?? [];
  const fixed = numbers.split(".").filter(Boolean).slice(0, { "^": 1, "~": 2 }[operator]);
  return fixed.every((each, i) => each === version.split(/[.-]/)[i]);
}
