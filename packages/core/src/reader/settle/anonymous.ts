import type { Body, Service, UnionBody } from "../../model/declarations.js";
import { append, compareText } from "../../model/graph.js";
import { someType } from "../../model/search.js";
import type { Type } from "../../model/types.js";
import { keyStep, visitType } from "../../model/visit.js";
import type { Binding, ModuleHead } from "../bindings.js";
import { type Draft, type Drafts, refuse } from "../drafts.js";
import { pascalCase } from "../words.js";
import type { Graph } from "./graph.js";
import { labelFor } from "./labels.js";
import { NAME_HINT, type Name, type Names } from "./names.js";
import type { Placement } from "./placement.js";

const MAX_NESTING = 128;
/** For each export, the nearest first. Sharing can double the places of a type at each level. */
const MAX_SECOND_NAMES = 250;
/** How many of a union member's first keys each give it a name. All of them would bury the output. */
const NAMING_KEYS = 3;

/** An anonymous draft as its parent sees it. */
interface Child {
  readonly draft: Draft;
  readonly suffix: string;
  readonly step: string;
  /** The suffix is one that it would have if the parent were smaller. */
  readonly isSecond?: boolean;
}

interface Parent extends Name {
  readonly children: readonly Child[];
  readonly depth: number;
  /** Goes before the suffix when the plain name is taken. */
  readonly qualifier?: string;
  /** It stands here under a second name, and so do all types below it. */
  readonly isSecond?: boolean;
  readonly draft?: Draft;
  readonly above?: Parent;
}

interface Site {
  readonly module: ModuleHead;
  readonly parent: Parent;
  readonly suffix: string;
  readonly isLocal: boolean;
}

/**
 * Names each anonymous type after its parent and key. One that stands in several places is declared
 * once, and gets a second name for each other place, so that adding to a schema takes no name away.
 */
export function nameAnonymous(
  graph: Graph,
  added: readonly Draft[],
  { modules, homes, reach }: Placement,
  names: Names,
): void {
  const { drafts } = graph;
  const roots = new Map<ModuleHead | undefined, Draft[]>();
  added.forEach((draft) => {
    if (draft.binding) append(roots, homes.get(draft), draft);
  });

  /** `isLocal`: other modules have the root's name too, so its children may have theirs. */
  const descend = (module: ModuleHead, root: Parent, isLocal = false): void => {
    const seen = new Set<Draft>();
    let seconds = 0;
    const parents = [root];
    const enter = (above: Parent, draft: Draft, name: Name, isSecond: boolean): void => {
      if (isSecond && ++seconds > MAX_SECOND_NAMES) return;
      if (isSecond) names.offer(module, draft, name);
      const children = childrenOf(drafts, draft.body);
      parents.push({ ...name, children, depth: above.depth + 1, isSecond, draft, above });
    };
    for (const parent of parents) {
      for (const { draft, suffix, step, isSecond } of parent.children) {
        const wanted = { name: parent.name + suffix, path: parent.path + step };
        if (isSecond || parent.isSecond || seen.has(draft)) {
          if (!isInside(parent, draft)) enter(parent, draft, wanted, true);
          continue;
        }
        seen.add(draft);
        if (parent.depth >= MAX_NESTING) {
          const message = `Unnamed types are nested more than ${MAX_NESTING} deep.`;
          refuse("too-large", message, wanted.path);
        }
        if (names.given.has(draft)) {
          names.offer(module, draft, wanted, true);
          enter(parent, draft, wanted, false);
          continue;
        }
        const site = { module: homes.get(draft) ?? module, parent, suffix, isLocal };
        const given = claim(drafts, names, draft, wanted, site);
        enter(parent, draft, given, false);
        if (given.name !== wanted.name) enter(parent, draft, wanted, true);
      }
    }
  };
  const rootOf = (draft: Draft): Parent => ({
    ...(names.given.get(draft) as Name),
    children: childrenOf(drafts, definitionOf(drafts, draft)),
    depth: 0,
  });

  for (const module of modules) {
    const own = (roots.get(module) ?? [])
      .filter((draft) => hasAnonymous(drafts, definitionOf(drafts, draft)))
      .map((draft) => ({ draft, root: rootOf(draft) }));
    // The shortest name is most often the one that the others were derived from.
    const derived = ({ body }: Draft): number =>
      Number(body.kind === "alias" ? body.type.kind === "ref" : "bases" in body);
    if (module.namespace === undefined) {
      own.sort(
        (a, b) =>
          derived(a.draft) - derived(b.draft) ||
          a.root.name.length - b.root.name.length ||
          compareText(a.root.name, b.root.name),
      );
    }
    for (const { root } of own) descend(module, root, names.isShared(module, root.name));
    for (const { service } of graph.services.filter((placed) => placed.module === module)) {
      descend(module, {
        name: "",
        path: service.name,
        qualifier: service.name,
        children: messagesOf(drafts, service),
        depth: 0,
      });
    }
    // The children of a type that had to yield its best name, as `FooSchema` does to a new `Foo`.
    for (const { draft, root } of own) {
      const { name } = draft.binding as Binding;
      if (name !== root.name) descend(module, { ...root, name, isSecond: true });
    }
  }

  // A named type that no input exports would be in this module, were it not for an earlier one.
  for (const [module, reached] of reach) {
    for (const draft of reached) {
      const { binding } = draft;
      if (!binding || homes.get(draft) === module || (binding.module ?? module) !== module)
        continue;
      const root = rootOf(draft);
      names.offer(module, draft, root);
      descend(module, { ...root, isSecond: true });
    }
  }
}

function isInside(parent: Parent | undefined, draft: Draft): boolean {
  return parent !== undefined && (parent.draft === draft || isInside(parent.above, draft));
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
  draft: Draft,
  wanted: Name,
  { module, parent, suffix, isLocal }: Site,
): Name {
  const ownerOf = (name: string): Draft | undefined =>
    isLocal ? names.ownerIn(module, name) : names.owner(module, name);
  const rival = ownerOf(wanted.name);
  const fallback = parent.qualifier ? parent.qualifier + suffix : `${parent.name}_${suffix}`;
  let name = rival ? fallback : wanted.name;
  for (let n = 2; ownerOf(name); n++) name = `${fallback}${n}`;
  if (rival && !parent.qualifier) {
    drafts.diagnostics.push({
      code: "name-taken",
      severity: "warning",
      message: `This type is named ${name}, because ${wanted.name} is the name of ${names.given.get(rival)?.path}.`,
      hint: NAME_HINT,
      path: wanted.path,
    });
  }
  names.give(module, draft, { name, path: wanted.path }, isLocal);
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
      return [
        ...body.members.flatMap(({ label, type }) =>
          childrenIn(drafts, type, label, "", type.kind === "array" ? "Item" : ""),
        ),
        ...byFormerLabels(drafts, body),
      ];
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

/**
 * The labels that the unnamed objects of a union without a tag had while it was smaller: the value
 * of a tag that a new member lacks, or a key of their own that a new field stands before.
 */
function byFormerLabels(drafts: Drafts, { tag, members }: UnionBody): Child[] {
  if (tag !== undefined) return [];
  const byKey = new Map<string, { draft: Draft; value?: string }[]>();
  for (const { type } of members) {
    const draft = type.kind === "ref" ? drafts.of(type) : undefined;
    if (draft?.body.kind !== "object") continue;
    for (const { key, type } of draft.body.fields) {
      append(byKey, key, {
        draft,
        value: type.kind === "literal" ? String(type.value) : undefined,
      });
    }
  }
  const formerTag = [...byKey.values()].find(
    (holders) => new Set(holders.flatMap(({ value }) => value ?? [])).size > 1,
  );
  const byTag = (formerTag ?? []).map(({ draft, value = "" }) => ({
    draft,
    suffix: labelFor(value),
  }));
  const ownKeys = new Map<Draft, string[]>();
  for (const [key, holders] of byKey) {
    const [first, ...others] = holders.filter(({ draft }) => !draft.binding);
    if (first && others.length === 0) append(ownKeys, first.draft, labelFor(key));
  }
  // One that is labelled by a named base has never been labelled by a key.
  const byOwnKey = [...ownKeys]
    .filter(([{ body }]) => !("bases" in body))
    .flatMap(([draft, keys]) => keys.slice(0, NAMING_KEYS).map((suffix) => ({ draft, suffix })));
  const labels = new Set(members.map(({ label }) => label));
  return [...byTag, ...byOwnKey]
    .filter(({ draft, suffix }) => !draft.binding && suffix !== "" && !labels.has(suffix))
    .map((child) => ({ ...child, step: "", isSecond: true }));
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
