import {
  createLookup,
  type Declaration,
  type Model,
  type RefType,
  someType,
  type Type,
  typesIn,
} from "@x/core";
import { expandGenerics } from "@x/kit";

/**
 * `json.Unmarshal` into `Page[T]` knows only the Go type of `T`, so an instance stays one when its
 * arguments carry all their rules in their types. Every other instance becomes a concrete copy.
 */
export function settleGenerics(model: Model): Model {
  const lookup = createLookup(model);
  const declared = (ref: RefType): Declaration | undefined =>
    lookup.module(ref.module).declarations.find(({ name }) => name === ref.name);

  const speaksForItself = (argument: Type): boolean => {
    if (argument.message !== undefined) return false;
    switch (argument.kind) {
      case "parameter":
      case "boolean":
        return true;
      case "string":
      case "number":
        return argument.checks.length === 0;
      case "ref": {
        // Go 1.19 refuses some cycles that pass through an instance.
        const declaration = declared(argument);
        if (!declaration || declaration.cycle !== undefined) return false;
        return !argument.arguments || use(argument);
      }
      default:
        return false;
    }
  };
  const use = (ref: RefType): boolean =>
    declaration(lookup.declaration(ref)) &&
    Object.values(ref.arguments ?? {}).every(speaksForItself);

  const verdicts = new Map<Declaration, boolean>();
  const declaration = (generic: Declaration): boolean => {
    let stays = verdicts.get(generic);
    if (stays !== undefined) return stays;
    const allows = (type: Type): boolean =>
      type.kind === "ref" ? !type.arguments || use(type) : !needsConcrete(type);
    stays =
      generic.kind === "object" && generic.cycle === undefined && typesIn(generic).every(allows);
    verdicts.set(generic, stays);
    return stays;
  };
  const expanded = expandGenerics(model, { declaration, use });
  const modules = expanded.modules.map((module) => {
    const written = new Map(lookup.module(module.name).declarations.map((it) => [it.name, it]));
    const declarations = module.declarations.map((it) => unpinned(it, written.get(it.name)));
    return { ...module, declarations };
  });
  return { ...expanded, modules };
}

/** The copies of a generic cannot all have the names that it pins in the package. */
function unpinned(declaration: Declaration, written: Declaration | undefined): Declaration {
  const isCopy = !written || (written.kind === "alias" && written.type.kind === "ref");
  if (!isCopy) return declaration;
  const own = { ...declaration, meta: written?.meta };
  if (own.kind !== "union") return own;
  return { ...own, members: own.members.map(({ meta: _pin, ...member }) => member) };
}

/** A tuple becomes a type of its own, and a map's key must be comparable. */
function needsConcrete(type: Type): boolean {
  const part = type.kind === "tuple" ? type : "key" in type ? type.key : undefined;
  return part !== undefined && someType(part, ({ kind }) => kind === "parameter");
}
