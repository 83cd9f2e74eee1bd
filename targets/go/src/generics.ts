import {
  createLookup,
  type Declaration,
  type Model,
  type RefType,
  type Type,
  visitType,
  visitTypes,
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
    stays = generic.kind === "object" && generic.cycle === undefined;
    visitTypes(generic, (type) => {
      stays &&= type.kind === "ref" ? !type.arguments || use(type) : !needsConcrete(type);
    });
    verdicts.set(generic, stays);
    return stays;
  };
  return expandGenerics(model, { declaration, use });
}

/** A tuple becomes a type of its own, and a map's key must be comparable. */
function needsConcrete(type: Type): boolean {
  const part = type.kind === "tuple" ? type : "key" in type ? type.key : undefined;
  let hasParameter = false;
  if (part) {
    visitType(part, "", ({ kind }) => {
      hasParameter ||= kind === "parameter";
    });
  }
  return hasParameter;
}
