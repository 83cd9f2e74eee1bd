import {
  createLookup,
  type Declaration,
  type Diagnostic,
  type Lookup,
  type Model,
  type Slot,
  type Type,
  visitTypes,
} from "@x/core";
import type { Path } from "../driver.js";

type Node = Type | Declaration;

/** A type that a value of the document passes through. */
export interface Place {
  readonly node: Node;
  /** The type arguments in force, each with those in force where it was written. */
  readonly given: ReadonlyMap<string, Place>;
}

/** Finds the `inexact` diagnostics, which have schema paths, by paths in a document. */
export class Places {
  readonly #lookup: Lookup;
  readonly #reports = new Map<Node, Diagnostic[]>();
  readonly #reached = new Map<Node, Set<Node>>();

  /** No object may stand twice in `model`, since types are told apart by identity. */
  constructor(model: Model, diagnostics: readonly Diagnostic[]) {
    this.#lookup = createLookup(model);
    const byPath = new Map<string | undefined, Diagnostic[]>();
    for (const each of diagnostics.filter(({ inexact }) => inexact)) {
      byPath.set(each.path, [...(byPath.get(each.path) ?? []), each]);
    }
    const note = (node: Node, path: string): unknown =>
      this.#reports.set(node, byPath.get(path) ?? []);
    for (const declaration of model.modules.flatMap(({ declarations }) => declarations)) {
      note(declaration, declaration.path);
      visitTypes(declaration, note);
    }
  }

  /** The types that may apply at the root, and after each step of the path. */
  along(root: Declaration, path: Path): Place[][] {
    const levels = [this.#unfold([{ node: root, given: new Map() }])];
    for (const key of path) {
      const parts = (levels.at(-1) ?? []).flatMap(({ node, given }) =>
        partsAt(node, key).map((part) => ({ node: part, given })),
      );
      levels.push(this.#unfold(parts));
    }
    return levels;
  }

  reportsOn({ node }: Place): readonly Diagnostic[] {
    return this.#reports.get(node) ?? [];
  }

  /** A type, and all that it holds or refers to. */
  nodesFrom({ node: start, given }: Place): Node[] {
    let nodes = this.#reached.get(start);
    if (!nodes) {
      nodes = new Set([start]);
      for (const node of nodes) {
        if (node.kind === "ref") nodes.add(this.#lookup.declaration(node));
        for (const part of childrenOf(node)) nodes.add(part);
      }
      this.#reached.set(start, nodes);
    }
    return [...nodes, ...[...given.values()].flatMap((each) => this.nodesFrom(each))];
  }

  reachedFrom(place: Place): Diagnostic[] {
    return this.nodesFrom(place).flatMap((node) => this.#reports.get(node) ?? []);
  }

  /** Adds the types that see the same value: what a reference names, a union's members, and so on. */
  #unfold(start: readonly Place[]): Place[] {
    const found: Place[] = [];
    const seen = new Set<Node>();
    const add = (place: Place): void => {
      const { node, given } = place;
      if (given.size === 0 && seen.has(node)) return;
      seen.add(node);
      found.push(place);
      if (node.kind === "ref") {
        const bound = Object.entries(node.arguments ?? {}).map(
          ([name, type]) => [name, { node: type, given }] as const,
        );
        add({ node: this.#lookup.declaration(node), given: new Map(bound) });
      } else if (node.kind === "parameter") {
        const argument = given.get(node.name);
        if (argument) add(argument);
      } else if (["alias", "union", "nullable", "catch"].includes(node.kind)) {
        for (const inner of childrenOf(node)) add({ node: inner, given });
      }
    };
    for (const place of start) add(place);
    return found;
  }
}

function childrenOf(node: Node): Type[] {
  switch (node.kind) {
    case "object": {
      const rest = typeof node.unknownKeys === "string" ? [] : [node.unknownKeys];
      return [...node.fields.map(({ type }) => type), ...rest];
    }
    case "union":
      return node.members.map(({ type }) => type);
    case "alias":
      return [node.type];
    case "nullable":
    case "catch":
      return [node.inner];
    case "array":
    case "set":
      return [node.item];
    case "tuple":
      return [...node.items.map(({ type }) => type), ...(node.rest ? [node.rest] : [])];
    case "record":
    case "map":
      return [node.key, node.value];
    case "ref":
      return Object.values(node.arguments ?? {});
    default:
      return [];
  }
}

export function slotAt(node: Node, key: Path[number] | undefined): Slot | undefined {
  if (node.kind === "tuple") return node.items[Number(key)];
  return node.kind === "object" ? node.fields.find((field) => field.key === key) : undefined;
}

function partsAt(node: Node, key: Path[number]): Type[] {
  switch (node.kind) {
    case "object": {
      const type = slotAt(node, String(key))?.type ?? node.unknownKeys;
      return typeof type === "string" ? [] : [type];
    }
    case "tuple": {
      const type = slotAt(node, key)?.type ?? node.rest;
      return type ? [type] : [];
    }
    case "map": {
      if (node.form === "object") return childrenOf(node);
      const items = childrenOf(node).map((type) => ({ type, optional: false }));
      return [{ kind: "tuple", items }];
    }
    case "array":
    case "set":
    case "record":
      return childrenOf(node);
    default:
      return [];
  }
}
