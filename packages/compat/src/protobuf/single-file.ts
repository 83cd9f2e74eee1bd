import {
  createModel,
  type Declaration,
  generate,
  type Model,
  mapTypes,
  type TargetFactory,
  type Type,
} from "@x/core";
import { throwErrors } from "../errors.js";
import { loadPeer } from "../peers.js";

export const MODULE = "schemas";

/** How a tool's types differ from those that zodx would choose. */
interface Dialect {
  /** Sees every type, from the leaves up. */
  retype(type: Type): Type;
  /** Declarations that `retype` refers to, in `MODULE`. */
  readonly helpers?: readonly Declaration[];
}

/** One self-contained .proto file. Without a lock, numbers follow the order of the fields. */
export function singleFile(
  model: Model,
  dialect: Dialect,
  options: object,
  feature: string,
): string {
  const proto = loadPeer<{ default: TargetFactory }>("@x/target-proto", feature).default;
  const target = proto({
    unspecified: false,
    presenceWrappers: false,
    stubLanguages: [],
    ...options,
  });
  const { files, diagnostics } = generate(merged(model, dialect), [target]);
  throwErrors(diagnostics);
  return files.find(({ path }) => path.endsWith(".proto"))?.content ?? "";
}

/** A name that two layers have gets its namespace in front, in all but the outermost. */
function merged({ modules }: Model, { retype, helpers = [] }: Dialect): Model {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const { name: module, namespace = module, declarations } of modules.toReversed()) {
    for (const { name } of declarations) {
      names.set(`${module}\n${name}`, taken.has(name) ? `${namespace}.${name}` : name);
      taken.add(name);
    }
  }
  const nameOf = (module: string, name: string): string => names.get(`${module}\n${name}`) ?? name;
  const convert = (type: Type): Type =>
    retype(
      type.kind === "ref"
        ? { ...type, module: MODULE, name: nameOf(type.module, type.name) }
        : type,
    );
  const declarations = modules.flatMap((module) =>
    module.declarations.map((each) => ({
      ...countedFromZero(mapTypes(each, convert)),
      name: nameOf(module.name, each.name),
    })),
  );
  const services = modules.flatMap((module) =>
    module.services.map((each) => mapTypes(each, convert)),
  );
  return createModel([{ name: MODULE, declarations: [...helpers, ...declarations], services }])
    .model;
}

/** zodx would let a numeric enum keep its own numbers. */
function countedFromZero(declaration: Declaration): Declaration {
  if (declaration.kind !== "enum") return declaration;
  const values = declaration.values.map((each) =>
    typeof each.value === "number"
      ? { ...each, name: each.name ?? `${each.value}`, value: `#${each.value}` }
      : each,
  );
  return { ...declaration, values };
}
