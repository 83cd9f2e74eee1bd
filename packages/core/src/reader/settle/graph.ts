import type { Body, Service } from "../../model/declarations.js";
import { type Resolved, resolveType } from "../../model/lookup.js";
import { typesIn } from "../../model/search.js";
import type { Type } from "../../model/types.js";
import type { ModuleHead } from "../bindings.js";
import type { Contents, Draft, Drafts } from "../drafts.js";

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
  return survey(drafts, owner).uses;
}

/** Every pass asks this of every draft, so it is worked out once for each body. */
export function contentsOf(drafts: Drafts, draft: Draft): Contents {
  if (draft.contents?.owner !== draft.body) draft.contents = survey(drafts, draft.body);
  return draft.contents;
}

/** Whether the draft's body has a type of one of these kinds. */
export function holds(drafts: Drafts, draft: Draft, ...wanted: Type["kind"][]): boolean {
  const { kinds } = contentsOf(drafts, draft);
  return wanted.some((kind) => kinds.includes(kind));
}

function survey(drafts: Drafts, owner: Body | Service): Contents {
  const kinds: Type["kind"][] = [];
  const uses: Draft[] = [];
  typesIn(owner).forEach((type) => {
    kinds.push(type.kind);
    if (type.kind === "ref") uses.push(drafts.of(type));
  });
  return { owner, kinds, uses };
}

/** The drafts that will be declared. `prepare` may change a body before its uses are followed. */
export function reachable(
  { drafts, roots, services }: Graph,
  prepare?: (draft: Draft) => void,
): Draft[] {
  const found = new Set(roots.concat(services.flatMap(({ service }) => usedBy(drafts, service))));
  const add = (draft: Draft): unknown => found.add(draft);
  found.forEach((draft) => {
    prepare?.(draft);
    contentsOf(drafts, draft).uses.forEach(add);
  });
  return [...found];
}

export function resolver({ drafts }: Graph): (type: Type) => Resolved<Body> {
  return (type) => resolveType(type, (ref) => drafts.of(ref).body);
}
