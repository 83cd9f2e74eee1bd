import type { JsonObject, Module } from "@x/core";
import { docLines, NameScope } from "@x/kit";
import type { ProtoSettings } from "../options.js";
import { lowerName } from "./names.js";
import type { ProtoFile } from "./types.js";

const VERSIONED = /^(?:(.*)\.)?(v\d+(?:test\w*|(?:p\d+)?(?:alpha|beta)\d*)?)$/;

/** Gives each module a file, in the folder of its package. Each namespace has a package to itself. */
export function planFiles(
  modules: readonly Module[],
  settings: ProtoSettings,
): Map<Module, ProtoFile> {
  const packageOf = planPackages(modules, settings);
  const paths = new NameScope().claimAll(
    modules.map((module) => {
      const isAlone = namespaceOf(module) === undefined && settings.packageName === undefined;
      const own = isAlone ? module.name.replace(/^.*\//, "") : module.name;
      const folder = packageOf(module).replaceAll(".", "/");
      const name = lowerName(settingOf(module, "file") ?? own, "file");
      return { text: module.name, wanted: `${folder}/${name}` };
    }),
  );
  return new Map(
    modules.map((module, i) => [
      module,
      {
        path: `${paths[i]}.proto`,
        package: packageOf(module),
        docs: docLines({ description: module.description }, settings),
        definitions: [],
        services: [],
      },
    ]),
  );
}

function planPackages(
  modules: readonly Module[],
  { packageName }: ProtoSettings,
): (module: Module) => string {
  const [, base = packageName, version = "v1"] = VERSIONED.exec(packageName ?? "") ?? [];
  const prefix = base === undefined || base === version ? "" : `${base}.`;
  const ownerOf = (module: Module): string =>
    namespaceOf(module) === undefined ? `module ${module.name}` : `layer ${namespaceOf(module)}`;
  const stems = new Map(
    modules.map((module) => {
      const parts = namespaceOf(module)?.split(/\.|::|\//) ?? module.name.split("/");
      return [ownerOf(module), parts.map((part) => lowerName(part, "package")).join(".")];
    }),
  );
  const claimed = new NameScope().claimAll([...stems].map(([text, wanted]) => ({ text, wanted })));
  const distinct = new Map([...stems.keys()].map((owner, i) => [owner, claimed[i]]));
  return (module) =>
    namespaceOf(module) === undefined && packageName !== undefined
      ? packageName
      : `${prefix}${distinct.get(ownerOf(module))}.${version}`;
}

/** A source may choose a module's `file` and `namespace` for this target alone. */
function settingOf({ meta }: Module, name: "file" | "namespace"): string | undefined {
  const value = (meta?.proto as JsonObject | undefined)?.[name];
  return typeof value === "string" ? value : undefined;
}

function namespaceOf(module: Module): string | undefined {
  return settingOf(module, "namespace") ?? module.namespace;
}
