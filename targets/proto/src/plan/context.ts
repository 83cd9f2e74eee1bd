import type { Annotations, Declaration, Lookup, Type } from "@x/core";
import { commentLines, docLines } from "@x/kit";
import type { Report } from "../diagnostics.js";
import type { ProtoSettings } from "../options.js";
import type { Places } from "./places.js";
import type { Renames } from "./renames.js";
import type { Definition, Documented, Message } from "./types.js";

export interface Context {
  readonly settings: ProtoSettings;
  readonly lookup: Lookup;
  readonly report: Report;
  readonly places: Places;
  readonly renames: Renames;
  /** Declarations that are not here are inlined. */
  readonly definitions: Map<Declaration, Definition>;
}

export function documented(
  subject: Declaration | (Annotations & { readonly type?: Type }),
  settings: ProtoSettings,
): Documented {
  const { deprecated } = subject;
  const hasReason = typeof deprecated === "string" && settings.includeComments;
  const reason = hasReason ? commentLines(`Deprecated: ${deprecated}`) : [];
  return { docs: [...docLines(subject, settings), ...reason], deprecated: Boolean(deprecated) };
}

export type DefinitionHead = Pick<Definition, "id" | "name" | "path" | "file"> & Documented;

export function emptyMessage(
  head: Omit<DefinitionHead, keyof Documented> & Partial<Message>,
): Message {
  return {
    kind: "message",
    shape: "void",
    fields: [],
    wrappers: [],
    ancestors: [],
    reserved: { ranges: [], names: [] },
    docs: [],
    deprecated: false,
    ...head,
  };
}

/** The declarations that `type` names, one behind the other. */
export function namesBehind(type: Type, lookup: Lookup): Declaration[] {
  if (type.kind === "catch") return namesBehind(type.inner, lookup);
  if (type.kind !== "ref") return [];
  const declaration = lookup.declaration(type);
  return [
    declaration,
    ...(declaration.kind === "alias" ? namesBehind(declaration.type, lookup) : []),
  ];
}

interface Unwrapped {
  /** Keeps its name, if it has one. */
  readonly inner: Type;
  readonly nullable?: true;
  readonly caught?: true;
}

/** `type` without its `nullable` and `catch`. */
export function unwrap(type: Type, lookup: Lookup): Unwrapped {
  const shape = lookup.resolve(type);
  if (shape.kind === "catch") return { ...unwrap(shape.inner, lookup), caught: true };
  if (shape.kind === "nullable") return { ...unwrap(shape.inner, lookup), nullable: true };
  return { inner: type };
}
