import type { Diagnostic } from "../diagnostics.js";
import { reportUnenforced } from "../unenforced.js";
import type { ReadResult } from "./assemble.js";
import type { Declaration, Model, Module, Service } from "./declarations.js";
import { relaxExclusiveUnions } from "./exclusive.js";
import { createLookup } from "./lookup.js";
import { someType } from "./search.js";
import { unenforced } from "./traits.js";
import { mapTypes } from "./traverse.js";
import type { Type } from "./types.js";

/** A type that accepts at least as much as the original, and the rules that it gave up. */
export interface Approximation {
  readonly type: Type;
  /** Each follows the words "Not enforced:". */
  readonly rules: readonly string[];
}

/**
 * For a target that cannot keep some rule. `weaken` sees every type and answers for those that it
 * approximates, and may be asked twice. The new model notes the rules for comments, and the diagnostics name them.
 */
export function approximate(
  model: Model,
  weaken: (type: Type) => Approximation | undefined,
): { readonly model: Model; readonly diagnostics: readonly Diagnostic[] } {
  return approximateAll(model, weaken, (declaration) => declaration);
}

/** `revise` may also replace a declaration, and notes for itself what that gives up. */
export function approximateAll(
  model: Model,
  weaken: (type: Type) => Approximation | undefined,
  revise: (declaration: Declaration) => Declaration,
): ReadResult {
  const isWeak = (type: Type): boolean => weaken(type) !== undefined;
  const isWeakened = (owner: Declaration | Service): boolean => someType(owner, isWeak);
  const isExact = ({ declarations, services }: Module): boolean =>
    !declarations.some((each) => isWeakened(each) || revise(each) !== each) &&
    !services.some(isWeakened);
  if (model.modules.every(isExact)) return { model, diagnostics: [] };

  const noted = (type: Type): Type => {
    const weaker = weaken(type);
    return (
      weaker?.rules.reduce((each, rule) => unenforced(each, "approximation", rule), weaker.type) ??
      type
    );
  };
  const weakened = model.modules.map((module) => ({
    ...module,
    declarations: module.declarations.map((declaration) => mapTypes(revise(declaration), noted)),
    services: module.services.map((service) => mapTypes(service, noted)),
  }));
  const all = weakened.flatMap(({ declarations }) => declarations);
  const relaxed = relaxExclusiveUnions(
    all,
    (each) => each,
    createLookup({ modules: weakened }).declaration,
  );
  const modules = weakened.map((module) => ({
    ...module,
    declarations: module.declarations.map(
      (each) => (relaxed.get(each) as Declaration | undefined) ?? each,
    ),
  }));
  const result: Model = { kind: "model", modules };
  const keyOf = ({ path, message }: Diagnostic): string => `${path}\n${message}`;
  const reported = new Set(reportUnenforced(model, []).map(keyOf));
  return {
    model: result,
    diagnostics: reportUnenforced(result, []).filter((each) => !reported.has(keyOf(each))),
  };
}
