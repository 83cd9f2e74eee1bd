import type { Body, Service } from "../../model/declarations.js";
import { type Resolved, resolveType } from "../../model/lookup.js";
import type { Type } from "../../model/types.js";
import { typesIn } from "../../model/visit.js";
import type { ModuleHead } from "../bindings.js";
import type { Draft, Drafts } from "../drafts.js";

export interface PlacedService {
  readonly module: ModuleHead;
  readonly definition: object;
  service: Service;
}

/** Everything that was read, on its way to becoming a model. Each pass changes it in place. */
export interface Graph {
  readonly drafts: Drafts;
  /** The drafts that the inputs name. */
  readonly roots: readonly Draft[];
  readonly services: readonly PlacedService[];
}

export function usedBy(drafts: Drafts, owner: Body | Service): Draft[] {
  const used: Draft[] = [];
  for (const type of typesIn(owner)) if (type.kind === "ref") used.push(drafts.of(type));
  return used;
}

/** The drafts that will be declared. One that is added during the loop is visited too. */
export function* reachable({ drafts, roots, services }: Graph): Generator<Draft> {
  const found = new Set([...roots, ...services.flatMap(({ service }) => usedBy(drafts, service))]);
  for (const draft of found) {
    yield draft;
    for (const used of usedBy(drafts, draft.body)) found.add(used);
  }
}

export function resolver({ drafts }: Graph): (type: Type) => Resolved<Body> {
  return (type) => resolveType(type, (ref) => drafts.of(ref).body);
}
