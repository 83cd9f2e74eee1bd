import type { Body, Field } from "../../model/declarations.js";
import { typesIn } from "../../model/search.js";
import { unenforced, withTraits } from "../../model/traits.js";
import { mapType, mapTypes } from "../../model/traverse.js";
import type { CatchType, Json, Slot, Type } from "../../model/types.js";
import { fitValue, isRespelt } from "../../model/values.js";
import type { Draft } from "../drafts.js";
import { type Graph, holds, resolver } from "./graph.js";

// Defaults and fallbacks are read before their types are complete. Those that turn out not to be
// values of their type are left to Zod: the value stays absent, and Zod supplies it when it reads
// the document.

export function settleBodyDefaults(graph: Graph, draft: Draft): Body {
  const { body } = draft;
  const hasDefault =
    body.kind === "object" && body.fields.some((field) => field.default !== undefined);
  if (!hasDefault && !holds(graph.drafts, draft, "catch", "tuple")) return body;
  if (body.kind !== "object") return mapTypes(body, (type) => settleTypeDefaults(graph, type));
  const { unknownKeys } = body;
  return {
    ...body,
    fields: body.fields.map((field) => settleField(graph, field)),
    unknownKeys: typeof unknownKeys === "string" ? unknownKeys : settleDeep(graph, unknownKeys),
  };
}

export function settleTypeDefaults(graph: Graph, type: Type): Type {
  if (type.kind === "catch") {
    const value = fit(graph, type.inner, type.value);
    if (value !== undefined) return noteSpelling(graph, { ...type, value }, value);
    const rule = "the type under a fallback that JSON cannot hold";
    return unenforced(withTraits<Type>({ kind: "unknown" }, type), "dynamic-default", rule);
  }
  if (type.kind !== "tuple") return type;
  const slots = type.items.map((item) => settleSlot(graph, item));
  const gap = slots.findIndex((slot) => slot.optional && slot.default === undefined);
  const items = slots.map((slot, i): Slot => {
    if (gap < 0 || i < gap || slot.default === undefined) return slot;
    return {
      type: unenforced(slot.type, "dynamic-default", "a default after an optional tuple item"),
      optional: true,
    };
  });
  return { ...type, items };
}

function settleDeep(graph: Graph, type: Type): Type {
  return mapType(type, (each) => settleTypeDefaults(graph, each));
}

function fit(graph: Graph, type: Type, value: Json | undefined): Json | undefined {
  return value === undefined ? undefined : fitValue(type, value, resolver(graph));
}

function settleField(graph: Graph, field: Field): Field {
  const { type } = field;
  const lacksValue = type.kind === "catch" && fit(graph, type.inner, type.value) === undefined;
  // Absence must then lead to the same fallback, which a default of another value would prevent.
  const drops =
    lacksValue &&
    (field.default === undefined || JSON.stringify(field.default) === JSON.stringify(type.value));
  const settled = drops
    ? {
        ...withoutDefault(field, settleDeep(graph, uncaught(type, field))),
        dropInvalid: true as const,
      }
    : settleSlot(graph, { ...field, type: settleDeep(graph, type) });
  return settled.optional && !field.optional ? { ...settled, alwaysInOutput: true } : settled;
}

function uncaught(type: CatchType, field: Field): Type {
  const inner = withTraits(type.inner, type);
  if (type.value === undefined) return inner;
  // Absence leads Zod to the fallback only when the inner type refuses it.
  return field.default === undefined
    ? unenforced(inner, "dynamic-default", "a fallback that is not a value of its type")
    : noteMisfit(inner);
}

function settleSlot<Place extends Slot>(graph: Graph, slot: Place): Place {
  if (slot.default === undefined) return slot;
  const value = fit(graph, slot.type, slot.default);
  return value === undefined
    ? withoutDefault(slot, noteMisfit(slot.type))
    : { ...slot, type: noteSpelling(graph, slot.type, value), default: value };
}

function noteSpelling(graph: Graph, type: Type, value: Json): Type {
  return isRespelt(type, value, resolver(graph))
    ? unenforced(type, "approximation", "the spelling of a default that reads as another value")
    : type;
}

function withoutDefault<Place extends Slot>(slot: Place, type: Type): Place {
  const { default: _dropped, ...rest } = slot;
  return { ...rest, type, optional: true } as Place;
}

function noteMisfit(type: Type): Type {
  const parts = typesIn(type);
  const transforms = parts.some((each) =>
    each.unenforced?.some(({ code }) => code === "transform"),
  );
  // The note on the transform covers its default.
  if (transforms) return type;
  const rule = parts.some(({ kind }) => kind === "parameter")
    ? "a default for a type parameter, except in instances"
    : "a default that is not a value of its type";
  return unenforced(type, "dynamic-default", rule);
}
