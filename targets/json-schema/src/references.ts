import type { RefType } from "@x/core";
import { relativePath } from "@x/kit";
import type { JsonSchemaSettings } from "./options.js";
import type { Schema, Scope } from "./schema.js";

export function definitionsKeyword({ draft }: JsonSchemaSettings): string {
  return draft === "07" ? "definitions" : "$defs";
}

export function fileOf(module: string): string {
  return `${module}.json`;
}

export function uriOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

export function referTo({ module, name }: Pick<RefType, "module" | "name">, scope: Scope): Schema {
  const file = module === scope.module ? "" : uriOf(fileOf(relativePath(scope.module, module)));
  const token = encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"));
  return { $ref: `${file}#/${definitionsKeyword(scope.settings)}/${token}` };
}
