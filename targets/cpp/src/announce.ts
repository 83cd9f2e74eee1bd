// To compare or construct a type that holds a `nlohmann::json`, the compiler asks whether the types
// beside it convert to JSON. It keeps the first answer, which it gets before their codecs exist.
import { components, type Declaration, someType, type Type } from "@x/core";
import type { Entities, Entity } from "./plan.js";
import { isSynonym, refsIn } from "./shapes.js";

type Part = Type | Declaration;

/** Gives a function from a module's entities to those that nlohmann must know of beforehand. */
export function announcedAmong(
  all: readonly Entity[],
  entities: Entities,
): (own: readonly Entity[]) => Entity[] {
  const namedIn = (part: Part): Entity[] => refsIn(part).map(entities.entity);
  // A plain struct keeps its JSON to itself. Others show it in their arguments or constructors.
  const isOpen = ({ declaration }: Entity): boolean =>
    declaration.kind !== "object" || declaration.parameters !== undefined;

  const openToJson = new Set<Entity>();
  const isJson = (type: Type): boolean =>
    type.kind === "ref" ? openToJson.has(entities.entity(type)) : type.kind === "unknown";
  const holdsJson = (part: Part): boolean => someType(part, isJson);
  const openIn = ({ declaration }: Entity): Entity[] => namedIn(declaration).filter(isOpen);
  for (const group of components(all.filter(isOpen), openIn)) {
    if (!group.some(({ declaration }) => holdsJson(declaration))) continue;
    for (const entity of group) openToJson.add(entity);
  }

  return (own) => {
    const asked = new Set<Entity>();
    own.forEach((entity) => {
      const { declaration } = entity;
      if (!holdsJson(declaration)) return;
      if (declaration.kind !== "object") asked.add(entity);
      for (const each of partsOf(declaration).filter(holdsJson).flatMap(namedIn)) asked.add(each);
    });
    // nlohmann goes on to ask about a container's items.
    for (const { declaration } of asked) {
      if (declaration.kind === "alias") for (const each of namedIn(declaration)) asked.add(each);
    }
    return own.filter((each) => asked.has(each) && !isSynonym(each.declaration, entities));
  };
}

/** What is spelled as one C++ type. */
function partsOf(declaration: Declaration): readonly Part[] {
  if (declaration.kind !== "object") return [declaration];
  const { bases = [], fields, unknownKeys } = declaration;
  const extra = typeof unknownKeys === "string" ? [] : [unknownKeys];
  return [...bases, ...fields.map(({ type }) => type), ...extra];
}
