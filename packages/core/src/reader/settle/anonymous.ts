import type { Body, Service } from "../../model/declarations.js";
import { append, compareText } from "../../model/graph.js";
import { someType } from "../../model/search.js";
import type { Type } from "../../model/types.js";
import { keyStep, visitType } from "../../model/visit.js";
import type { ModuleHead } from "../bindings.js";
import { type Draft, type Drafts, refuse } from "../drafts.js";
import { pascalCase } from "../words.js";
import type { Graph } from "./graph.js";
import type { Name, Names } from "./names.js";
import type { Placement } from "./placement.js";

const MAX_NESTING = 128;

/** An anonymous draft as its parent sees it. */
interface Child {
  readonly draft: Draft;
  readonly suffix: string;
  readonly step: string;
}

interface Parent extends Name {
  readonly children: readonly Child[];
  readonly depth: number;
  /** Goes before the suffix when the plain name is taken. */
  readonly qualifier?: string;
}

/** A second name of an anonymous type that several named types share. */
export interface SecondName extends Name {
  readonly module: ModuleHead;
  readonly draft: Draft;
}

/**
 * Names each anonymous type after its parent and key. One that several parents share is declared
 * once, and gets an alias for each other parent, so that adding a type takes no name away.
 */
export function nameAnonymous(
  graph: Graph,
  { modules, homes }: Placement,
  names: Names,
): SecondName[] {
  const { drafts } = graph;
  const seconds: SecondName[] = [];
  const roots = new Map<ModuleHead, Draft[]>();
  homes.forEach((module, draft) => {
    if (draft.binding) append(roots, module, draft);
  });

  const descend = (module: ModuleHead, root: Parent): void => {
    const seen = new Set<Draft>();
    const parents = [root];
    for (const parent of parents) {
      for (const { draft, suffix, step } of parent.children) {
        if (seen.has(draft)) continue;
        seen.add(draft);
        const wanted = { name: parent.name + suffix, path: parent.path + step };
        if (parent.depth >= MAX_NESTING) {
          refuse(
            "too-large",
            `Unnamed types are nested more than ${MAX_NESTING} deep.`,
            wanted.path,
          );
        }
        const isFirst = !names.given.has(draft);
        // A layer declares what it lists, and its order already says which parent came first.
        if (!isFirst && module.namespace !== undefined) continue;
        if (!isFirst) seconds.push({ ...wanted, module, draft });
        const { name, path } = isFirst
          ? claim(drafts, names, homes.get(draft) ?? module, draft, wanted, parent, suffix)
          : wanted;
        parents.push({
          name,
          path,
          children: childrenOf(drafts, draft.body),
          depth: parent.depth + 1,
        });
      }
    }
  };

  for (const module of modules) {
    const own = (roots.get(module) ?? [])
      .filter((draft) => hasAnonymous(drafts, definitionOf(drafts, draft)))
      .map((draft) => ({ draft, ...(names.given.get(draft) as Name) }));
    // The shortest name is most often the one that the others were derived from.
    const derived = ({ body }: Draft): number =>
      Number(body.kind === "alias" ? body.type.kind === "ref" : "bases" in body);
    if (module.namespace === undefined) {
      own.sort(
        (a, b) =>
          derived(a.draft) - derived(b.draft) ||
          a.name.length - b.name.length ||
          compareText(a.name, b.name),
      );
    }
    for (const { draft, name, path } of own) {
      descend(module, {
        name,
        path,
        children: childrenOf(drafts, definitionOf(drafts, draft)),
        depth: 0,
      });
    }
    for (const { service } of graph.services.filter((placed) => placed.module === module)) {
      descend(module, {
        name: "",
        path: service.name,
        qualifier: service.name,
        children: messagesOf(drafts, service),
        depth: 0,
      });
    }
  }

  const taken = new Set<string>();
  return seconds.filter(
    ({ module, name, draft }) =>
      !draft.parameters && !names.owner(module, name) && !taken.has(name) && taken.add(name),
  );
}

/** The body that a second export of a schema stands for, or else the draft's own. */
export function definitionOf(drafts: Drafts, { body, binding }: Draft): Body {
  const target =
    body.kind === "alias" && body.type.kind === "ref" ? drafts.of(body.type) : undefined;
  return target && target.binding?.schema === binding?.schema ? target.body : body;
}

function claim(
  drafts: Drafts,
  names: Names,
  module: ModuleHead,
  draft: Draft,
  wanted: Name,
  parent: Parent,
  suffix: string,
): Name {
  const rival = names.owner(module, wanted.name);
  const fallback = parent.qualifier ? parent.qualifier + suffix : `${parent.name}_${suffix}`;
  let name = rival ? fallback : wanted.name;
  for (let n = 2; names.owner(module, name); n++) name = `${fallback}${n}`;
  if (rival && !parent.qualifier) {
    drafts.diagnostics.push({
      code: "name-taken",
      severity: "warning",
      message: `This type is named ${name}, because ${wanted.name} is the name of ${names.given.get(rival)?.path}.`,
      hint: "Choose its name with .meta({ id }).",
      path: wanted.path,
    });
  }
  names.give(module, draft, { name, path: wanted.path });
  return { name, path: wanted.path };
}

/** `nested` is the word for a type below the top of `type`, where the plain suffix means `type` itself. */
function childrenIn(
  drafts: Drafts,
  type: Type,
  suffix: string,
  step: string,
  nested = "",
): Child[] {
  const children: Child[] = [];
  visitType(type, "", (inner, innerStep) => {
    if (inner.kind !== "ref" || drafts.of(inner).binding) return;
    const place = pascalCase(innerStep.replace(/\[(\d+)\]/g, " item $1"));
    const word = place || (inner === type ? "" : nested);
    children.push({
      draft: drafts.of(inner),
      suffix: suffix + word || "Value",
      step: step + innerStep,
    });
  });
  return children;
}

function hasAnonymous(drafts: Drafts, subject: Type | Body): boolean {
  return someType(subject, (inner) => inner.kind === "ref" && !drafts.of(inner).binding);
}

function childrenOf(drafts: Drafts, body: Body): Child[] {
  switch (body.kind) {
    case "object": {
      const fields = body.fields
        .filter(({ type }) => hasAnonymous(drafts, type))
        .flatMap(({ key, type }) =>
          childrenIn(drafts, type, pascalCase(key) || "Field", keyStep(key)),
        );
      return typeof body.unknownKeys === "string"
        ? fields
        : [...fields, ...childrenIn(drafts, body.unknownKeys, "Extra", "[]")];
    }
    case "union":
      return body.members.flatMap(({ label, type }) =>
        childrenIn(drafts, type, label, "", type.kind === "array" ? "Item" : ""),
      );
    case "alias":
      return childrenIn(
        drafts,
        body.type,
        "",
        "",
        body.type.kind === "array" || body.type.kind === "set" ? "Item" : "Value",
      );
    case "enum":
      return [];
  }
}

function messagesOf(drafts: Drafts, { methods }: Service): Child[] {
  return methods.flatMap(({ name, input, output }) => [
    ...(input
      ? childrenIn(drafts, input, `${pascalCase(name)}Request`, `${keyStep(name)}.input`, "Item")
      : []),
    ...(output
      ? childrenIn(drafts, output, `${pascalCase(name)}Response`, `${keyStep(name)}.output`, "Item")
      : []),
  ]);
}
