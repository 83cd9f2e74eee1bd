import type { GeneratedFile } from "@x/core";
import { supportFiles } from "./support-files.js";

/** The `support_version` of the support code. Both change when old headers could not use it. */
export const SUPPORT_VERSION = 1;

const LOCAL_INCLUDE = /^#include "(\w+)\.hpp"\r?\n/gm;

function textOf(name: string): string {
  const text = supportFiles[name];
  if (text === undefined) throw new Error(`There is no support file ${name}.hpp.`);
  return text;
}

/** The named support files and all that they include, each after those that it includes. */
function closureOf(names: Iterable<string>): string[] {
  const found = new Set<string>();
  const visit = (name: string): void => {
    if (found.has(name)) return;
    for (const [, included = ""] of textOf(name).matchAll(LOCAL_INCLUDE)) visit(included);
    found.add(name);
  };
  for (const name of [...names].sort()) visit(name);
  return [...found];
}

export function supportFolder(names: Iterable<string>, banner: string): GeneratedFile[] {
  return closureOf(names)
    .sort()
    .map((name) => ({ path: `zodx/${name}.hpp`, content: `${banner}\n${textOf(name)}` }));
}

/** Each file keeps its include guard, so any number of copies compile together. */
export function inlinedSupport(names: Iterable<string>): string {
  return closureOf(names)
    .map((name) =>
      textOf(name)
        .replace(LOCAL_INCLUDE, "")
        .replace(/\n{3,}/g, "\n\n"),
    )
    .join("\n");
}
