import { components, type Declaration, type Field, type Type } from "@x/core";
import type { Entities, Entity } from "./plan.js";
import { isSynonym, refsHeldBy, refsIn } from "./shapes.js";

/** One declaration, or all of one cycle, each after those that it holds by value. */
export interface Group {
  readonly entities: readonly Entity[];
  readonly isCycle: boolean;
}

export function groupsOf(entities: readonly Entity[], plan: Entities): Group[] {
  const runs: Entity[][] = [];
  entities.forEach((entity) => {
    const { cycle } = entity.declaration;
    const last = runs.at(-1);
    if (cycle !== undefined && last?.[0]?.declaration.cycle === cycle) last.push(entity);
    else runs.push([entity]);
  });
  return runs.map((run) =>
    run[0]?.declaration.cycle === undefined
      ? { entities: run, isCycle: false }
      : { entities: untangle(run, plan), isCycle: true },
  );
}

function partsOf(declaration: Declaration): Type[] {
  switch (declaration.kind) {
    case "object":
      return [...(declaration.bases ?? []), ...declaration.fields.map(({ type }) => type)];
    case "union":
      return declaration.members.map(({ type }) => type);
    case "alias":
      return [declaration.type];
    case "enum":
      return [];
  }
}

/**
 * Boxes whatever would contain itself by value. Fields go first, so that a union keeps plain members
 * wherever it can. The result does not depend on the order of the declarations.
 */
function untangle(cycle: readonly Entity[], plan: Entities): Entity[] {
  const members = new Set(cycle);
  const held = (entity: Entity): Entity[] =>
    partsOf(entity.declaration)
      .flatMap(refsHeldBy)
      .map(plan.entity)
      .filter((target) => members.has(target) && !entity.boxes?.has(target));
  const box = (mayBox: (declaration: Declaration) => boolean): void => {
    for (const tangle of components(cycle, held)) {
      const boxes = new Set(tangle);
      for (const entity of tangle.filter(({ declaration }) => mayBox(declaration))) {
        if (held(entity).some((target) => boxes.has(target))) {
          entity.boxes = entity.boxes ? new Set([...entity.boxes, ...boxes]) : boxes;
        }
      }
    }
  };
  box(({ kind }) => kind === "object");
  box((declaration) => !isSynonym(declaration, plan));

  const objects = cycle.filter(({ declaration }) => declaration.kind === "object");
  const isLate = ({ declaration }: Entity): boolean =>
    declaration.kind === "object" &&
    declaration.fields.some((field) => hasLateDefault(field, declaration, plan));
  if (objects.some(isLate)) for (const object of objects) object.hasConstructors = true;
  return components(cycle, held).flat();
}

export function mentionsCycle(type: Type, { cycle }: Declaration, plan: Entities): boolean {
  return (
    cycle !== undefined && refsIn(type).some((r) => plan.lookup.declaration(r).cycle === cycle)
  );
}

/** Whether a field's default is more than an empty container, and needs a type of its own cycle. */
export function hasLateDefault(field: Field, owner: Declaration, plan: Entities): boolean {
  return !startsAsDefault(field) && mentionsCycle(field.type, owner, plan);
}

const containers = new Set(["array", "set", "record", "map"]);

/** Whether the field has no default that its C++ type does not start with anyway. */
export function startsAsDefault({ type, default: value }: Field): boolean {
  if (value === undefined) return true;
  if (value === null) return type.kind === "nullable";
  return containers.has(type.kind) && Object.keys(value).length === 0;
}
