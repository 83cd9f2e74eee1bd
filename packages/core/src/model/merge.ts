import { type Diagnostic, errorDiagnostic, hasErrors } from "../diagnostics.js";
import { suggest } from "../suggest.js";
import { createModel, type ExportedType, type ReadResult } from "./assemble.js";
import type { Declaration, Module } from "./declarations.js";
import { append } from "./graph.js";
import { createLookup } from "./lookup.js";
import { findRoot, freeName, pascalCase } from "./names.js";
import {
  type Addresses,
  addressesOf,
  isSecondName,
  namesOfChildren,
  relocate,
} from "./relocate.js";

export interface MergeOptions {
  /** New names for types, by `MODULE.NAME`, or by `NAME` where one module has it. */
  readonly names?: Readonly<Record<string, string>>;
}

/** A name by which a key of `names` may mean a type. Those of a lower rank are tried first. */
interface Candidate {
  readonly module: Module;
  readonly declaration: Declaration;
  readonly rank: number;
}

/**
 * Makes one model of what several sources read, and renames types in it. Modules of one name become
 * one, and paths stay unique.
 */
export function mergeModels(
  parts: readonly ReadResult[],
  { names = {} }: MergeOptions = {},
): ReadResult {
  const [first] = parts;
  if (first && parts.length === 1 && Object.keys(names).length === 0) return first;
  const found = parts.flatMap((part) => part.diagnostics);
  if (hasErrors(found)) return { model: createModel([]).model, diagnostics: found };

  const diagnostics: Diagnostic[] = [];
  const chosen = chooseNames(parts, names, diagnostics);
  const renamed = parts.map((part) => ({ part, addresses: rename(part, chosen) }));
  const counts = new Map<string, number>();
  for (const [each, { name }] of renamed.flatMap(({ addresses }) => [...addresses])) {
    if (!each.anonymous) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const results = renamed.map(({ part, addresses }) =>
    rewrite(part, addresses, chosen, (name) => counts.get(name) !== 1),
  );
  const modules = joinModules(
    results.flatMap((each) => each.modules),
    diagnostics,
  );
  const linked = createModel(hasErrors(diagnostics) ? [] : modules);
  return {
    model: linked.model,
    diagnostics: [
      ...results.flatMap((each) => each.diagnostics),
      ...diagnostics,
      ...linked.diagnostics,
    ],
    exports: results.flatMap((each) => each.exports),
  };
}

function chooseNames(
  parts: readonly ReadResult[],
  names: Readonly<Record<string, string>>,
  diagnostics: Diagnostic[],
): Map<Declaration, string> {
  const chosen = new Map<Declaration, string>();
  const keys = Object.keys(names);
  const candidates = candidatesIn(keys.length > 0 ? parts : []);
  for (const key of keys) {
    const [quoted, name] = [JSON.stringify(key), names[key]];
    if (typeof name !== "string" || name === "") {
      throw new TypeError(`names must have a name at ${quoted}.`);
    }
    const [match, ...others] = bestMatches(key, candidates);
    if (!match) {
      const spelt = [...candidates].flatMap(([each, holders]) => [
        each,
        ...holders.map(({ module }) => `${module.name}.${each}`),
      ]);
      diagnostics.push({
        code: "unknown-name",
        severity: "warning",
        message: `names has ${quoted}, which is not a type of the inputs.${suggest(key, spelt)}`,
        hint: "Write MODULE.NAME, where the module is the input's path without its extension.",
      });
    } else if (others.length > 0) {
      const all = [match, ...others].map(
        (each) => `"${each.module.name}.${each.declaration.name}"`,
      );
      const message = `names has ${quoted}, which could mean ${all.join(" or ")}.`;
      diagnostics.push(errorDiagnostic("ambiguous-name", message));
    } else if ((chosen.get(match.declaration) ?? name) !== name) {
      const message = `names calls one type both ${chosen.get(match.declaration)} and ${name}.`;
      const error = errorDiagnostic("ambiguous-name", message, match.declaration.path);
      diagnostics.push({ ...error, hint: `Remove ${quoted}, or the other key for this type.` });
    } else chosen.set(match.declaration, name);
  }
  return chosen;
}

function candidatesIn(parts: readonly ReadResult[]): Map<string, Candidate[]> {
  const candidates = new Map<string, Candidate[]>();
  for (const { model, exports = [] } of parts) {
    const lookup = createLookup(model);
    for (const module of model.modules) {
      for (const each of module.declarations) {
        const isSecond = isSecondName(each);
        const declaration = isSecond ? lookup.declaration(each.type) : each;
        append(candidates, each.name, { module, declaration, rank: isSecond ? 2 : 0 });
      }
    }
    for (const each of exports) {
      const [module, declaration] = [lookup.module(each.module), lookup.declaration(each)];
      append(candidates, each.exported, { module, declaration, rank: 1 });
    }
  }
  return candidates;
}

/** A module may be given by its name, its layer's namespace, its file, or the end of its path. */
function bestMatches(key: string, candidates: ReadonlyMap<string, Candidate[]>): Candidate[] {
  const matches = [...(candidates.get(key) ?? [])];
  for (const { 0: separator, index } of key.matchAll(/::|[./#:]/g)) {
    const place = key.slice(0, index);
    const file = place.replace(/\.(?:[cm]?[jt]sx?|prisma|zmodel)$/i, "");
    for (const each of candidates.get(key.slice(index + separator.length)) ?? []) {
      const { name, namespace } = each.module;
      if (name === place || name === file || namespace === place) matches.push(each);
      else if (name.endsWith(`/${file}`) || file.endsWith(`/${name}`)) {
        matches.push({ ...each, rank: each.rank + 3 });
      }
    }
  }
  const best = matches.filter(({ rank }) => matches.every((other) => rank <= other.rank));
  return [...new Map(best.map((each) => [each.declaration, each])).values()];
}

/** Unnamed types follow their parent, and give way where their name is then taken. */
function rename({ model }: ReadResult, chosen: ReadonlyMap<Declaration, string>): Addresses {
  const addresses = addressesOf(model);
  const own = new Map([...chosen].filter(([declaration]) => addresses.has(declaration)));
  if (own.size === 0) return addresses;
  const children = namesOfChildren(model, own);
  const rank = (each: Declaration): number => (isSecondName(each) ? 2 : Number(children.has(each)));
  for (const { name: module, declarations } of model.modules) {
    const taken = new Set<string>();
    for (const each of declarations.toSorted((a, b) => rank(a) - rank(b))) {
      const wanted = own.get(each) ?? children.get(each) ?? each.name;
      const name = rank(each) === 1 ? freeName([wanted], (it) => taken.has(it)) : wanted;
      addresses.set(each, { module, name });
      taken.add(name);
    }
  }
  return addresses;
}

function rewrite(
  { model, diagnostics, exports = [] }: ReadResult,
  addresses: Addresses,
  chosen: ReadonlyMap<Declaration, string>,
  isShared: (name: string) => boolean,
): { modules: Module[]; diagnostics: Diagnostic[]; exports: ExportedType[] } {
  const lookup = createLookup(model);
  const nameOf = (each: Declaration): string => addresses.get(each)?.name ?? each.name;
  const roots = new Map<string, { from: string; to: string }>();
  for (const [each, { module, name }] of addresses) {
    const { path: from, anonymous } = each;
    if (anonymous || (from !== each.name && from !== `${module}.${each.name}`)) continue;
    roots.set(from, { from, to: isShared(name) ? `${module}.${name}` : name });
  }
  const repath = (path: string): string => {
    const root = findRoot(path, roots);
    return root ? root.to + path.slice(root.from.length) : path;
  };
  const revise = (declaration: Declaration): Declaration => {
    const { anonymous, ...rest } = declaration;
    const head = {
      ...(anonymous && !chosen.has(declaration) && { anonymous }),
      path: repath(rest.path),
    };
    if (rest.kind !== "union") return { ...rest, ...head };
    // A member that is labelled by its type's name follows that name.
    const labels = new Set(rest.members.map(({ label }) => label));
    const members = rest.members.map((member) => {
      const type = member.type.kind === "ref" ? lookup.declaration(member.type) : undefined;
      if (!type || type.anonymous || !chosen.has(type)) return member;
      const label = pascalCase(nameOf(type));
      if (labels.has(label) || !/^\p{L}/u.test(label)) return member;
      labels.add(label);
      return { ...member, label };
    });
    return { ...rest, ...head, members };
  };
  const named = new Set(
    [...addresses.keys()].filter((each) => chosen.has(each)).map(({ path }) => path),
  );
  return {
    modules: relocate(model, addresses, revise),
    diagnostics: diagnostics
      .filter(({ code, path = "" }) => code !== "name-taken" || !named.has(path))
      .map((each) => (each.path === undefined ? each : { ...each, path: repath(each.path) })),
    exports: exports.map((each) => ({ ...each, name: nameOf(lookup.declaration(each)) })),
  };
}

function joinModules(modules: readonly Module[], diagnostics: Diagnostic[]): Module[] {
  const namesakes = new Map<string, Module[]>();
  for (const module of modules) append(namesakes, module.name, module);
  return [...namesakes].map(([name, parts]) => {
    const all = parts.flatMap(({ declarations }) => declarations);
    const holders = new Map<string, Declaration>();
    for (const each of all.toSorted((a, b) => Number(isSecondName(a)) - Number(isSecondName(b)))) {
      const holder = holders.get(each.name);
      if (!holder) holders.set(each.name, each);
      else if (!isSecondName(each)) {
        const message = `Two types of the module ${name} would be named "${each.name}".`;
        const error = errorDiagnostic("duplicate-name", message, each.path);
        diagnostics.push({
          ...error,
          hint: "Give one of them another name in the config's names.",
        });
      }
    }
    return {
      ...(Object.assign({}, ...parts.toReversed()) as Module),
      declarations: all.filter((each) => holders.get(each.name) === each),
      services: parts.flatMap(({ services }) => services),
    };
  });
}
