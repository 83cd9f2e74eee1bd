import type { Diagnostic } from "@x/core";
import { pascalCase } from "@x/kit";
import { diagnostic } from "./diagnostics.js";
import { type Entity, qualifiedName } from "./entities.js";
import type { DrizzleSettings } from "./options.js";
import type { Overrides } from "./overrides.js";
import { shapeSuffixes } from "./tables.js";

export interface NamedEntity {
  readonly entity: Entity;
  readonly typeName: string;
  /** What follows `typeName` in the name of each of its types. */
  readonly suffixes: readonly string[];
  readonly diagnostics: Diagnostic[];
}

const KINDS: readonly Entity["kind"][] = ["table", "view", "enum"];

/**
 * Gives each type a name that is free in its database schema. Chosen names go first, then those of
 * tables, views and enums, and last those of shapes: a table `ticket_update` is `TicketUpdate`.
 */
export function nameEntities(
  entities: readonly Entity[],
  names: Overrides<string>,
  settings: DrizzleSettings,
): NamedEntity[] {
  const owners = new Map<string, Entity>();
  const keyOf = ({ schema }: Entity, name: string): string => JSON.stringify([schema, name]);
  const drafts = entities.map((entity) => {
    const chosen = names.find(qualifiedName(entity));
    return {
      entity,
      chosen,
      typeName: chosen ?? defaultName(entity),
      diagnostics: [] as Diagnostic[],
    };
  });
  /** `wanted`, or else `wanted` with `word` after it. */
  const claim = (
    { entity, diagnostics }: (typeof drafts)[number],
    wanted: string,
    word?: string,
  ): string => {
    const rival = owners.get(keyOf(entity, wanted));
    let name = wanted;
    for (let n = 1; owners.has(keyOf(entity, name)); n++)
      name = `${wanted}${word ?? ""}${n > 1 ? n : ""}`;
    owners.set(keyOf(entity, name), entity);
    if (!rival) return name;
    const clash = `Both ${titleOf(rival)} and ${titleOf(entity)} give a type called ${wanted}.`;
    diagnostics.push(
      word === undefined
        ? diagnostic("duplicate-name", clash, { path: wanted, file: entity.file })
        : diagnostic("name-taken", `${clash} The second is named ${name}.`, {
            path: name,
            file: entity.file,
          }),
    );
    return name;
  };

  const suffixesOf = ({ kind }: Entity): string[] =>
    kind === "table" ? shapeSuffixes(settings.shapes) : [""];
  const rank = ({ entity, chosen }: (typeof drafts)[number]): number =>
    chosen === undefined ? KINDS.indexOf(entity.kind) : -1;
  for (const draft of drafts.toSorted((a, b) => rank(a) - rank(b))) {
    const { entity, chosen, typeName } = draft;
    if (!suffixesOf(entity).includes("")) continue;
    draft.typeName = claim(
      draft,
      typeName,
      chosen === undefined ? pascalCase(entity.kind) : undefined,
    );
  }
  return drafts.map((draft) => {
    const { entity, typeName, diagnostics } = draft;
    const suffixes = suffixesOf(entity).map(
      (suffix) => suffix && claim(draft, typeName + suffix, "Shape").slice(typeName.length),
    );
    return { entity, typeName, suffixes, diagnostics };
  });
}

function titleOf(entity: Entity): string {
  return `the ${entity.kind} ${qualifiedName(entity)}`;
}

function defaultName({ name, kind }: Entity): string {
  const words = pascalCase(name);
  return /^[A-Z]/.test(words) ? words : pascalCase(kind) + words;
}
