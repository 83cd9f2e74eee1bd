import type { Declaration, Model, Module } from "@x/core";
import { renameTypes } from "./rename.js";

/** Starts the name of each layer's type with its namespace: `BookDtosAddBook`. */
export function withNamespacePrefixes(model: Model): Model {
  const prefixes = new Map(model.modules.map((each) => [each.name, prefixOf(each)]));
  return renameTypes(model, (module, name) => prefixes.get(module) + name);
}

function prefixOf({ namespace = "" }: Module): string {
  const text = /[a-z]/.test(namespace) ? namespace : namespace.toLowerCase();
  return text.replace(/(?:^|[\W_]+)(.)/g, (_, first: string) => first.toUpperCase());
}

/**
 * The Go target settles a clash by renaming the outer type. That holds across calls only if the
 * outer layer's own call sees the clash too, which takes an import of the inner one.
 */
export function refuseUnstableNames({ modules }: Model, isPrefixed: boolean): void {
  const cure = isPrefixed ? "" : ", or give every Zod2Go the option prefixNamespace";
  const seenBy = new Map<string, ReadonlySet<string>>();
  const owners = new Map<string, Module[]>();
  for (const module of modules) {
    const seen = new Set(module.imports.flatMap((name) => [name, ...(seenBy.get(name) ?? [])]));
    seenBy.set(module.name, seen);
    const givesWayTo = ({ name, layer = 0 }: Module): boolean =>
      seen.has(name) && layer < (module.layer ?? Number.POSITIVE_INFINITY);
    for (const { name } of module.declarations.filter((each) => !isPinned(each))) {
      const rivals = owners.get(name) ?? [];
      if (rivals[0] && !rivals.some(givesWayTo)) {
        throw new Error(
          `The layers ${rivals[0].namespace} and ${module.namespace} both have a type ${name}, and their Go files share one package. Rename one${cure}.`,
        );
      }
      owners.set(name, [...rivals, module]);
    }
  }
}

function isPinned({ meta }: Declaration): boolean {
  return meta?.go !== undefined;
}
