import { append, compareText } from "../../model/graph.js";
import { freeName } from "../../model/names.js";
import type { Binding, ModuleHead } from "../bindings.js";
import type { Draft, Drafts } from "../drafts.js";
import { namesFor, pascalCase } from "../words.js";
import type { Placement } from "./placement.js";

/** Ranks a lent name, or that of a namespace's member, after all that the inputs export. */
const LATE = 1000;

export const NAME_HINT = "Choose its name with .meta({ id }), or with names in the config.";

export interface Name {
  readonly name: string;
  readonly path: string;
}

/** One more name for a type, which it has only if nothing else in the module wants that name. */
export interface SecondName extends Name {
  readonly module: ModuleHead;
  readonly draft: Draft;
}

/** The names given so far. Modules without a namespace share one. */
export class Names {
  readonly given = new Map<Draft, Name>();
  readonly #inNamespace = new Map<string, Draft[]>();
  readonly #inModule = new Map<string, Draft>();
  readonly #preferred: SecondName[] = [];
  readonly #offered: SecondName[] = [];

  owner(module: ModuleHead, name: string): Draft | undefined {
    return this.ownerIn(module, name) ?? this.#inNamespace.get(keyIn(module.namespace, name))?.[0];
  }

  ownerIn(module: ModuleHead, name: string): Draft | undefined {
    return this.#inModule.get(keyIn(module.name, name));
  }

  /** Whether several modules of the namespace have the name. */
  isShared({ namespace }: ModuleHead, name: string): boolean {
    return (this.#inNamespace.get(keyIn(namespace, name))?.length ?? 0) > 1;
  }

  /** A local name leaves other modules free to have it too. A former name becomes a second one. */
  give(module: ModuleHead, draft: Draft, name: Name, isLocal = false): void {
    const former = this.given.get(draft);
    if (former && former.name !== name.name) {
      this.#inModule.delete(keyIn(module.name, former.name));
      this.#preferred.unshift({ ...former, module, draft });
    }
    if (!isLocal && former?.name !== name.name) {
      append(this.#inNamespace, keyIn(module.namespace, name.name), draft);
    }
    this.#inModule.set(keyIn(module.name, name.name), draft);
    this.given.set(draft, name);
  }

  offer(module: ModuleHead, draft: Draft, { name, path }: Name, isPreferred = false): void {
    if (draft.parameters) return;
    (isPreferred ? this.#preferred : this.#offered).push({ name, path, module, draft });
  }

  seconds(): SecondName[] {
    const taken = new Set(this.#inModule.keys());
    return [...this.#preferred, ...this.#offered].filter(({ module, name }) => {
      const key = keyIn(module.name, name);
      return !taken.has(key) && taken.add(key);
    });
  }
}

function keyIn(scope: string | undefined, name: string): string {
  return `${scope ?? ""}\n${name}`;
}

interface Bound {
  readonly draft: Draft;
  readonly module: ModuleHead;
  readonly binding: Binding;
  readonly rank: number;
}

/** Names the schemas that their authors named. Ids go first, and `Foo` before `FooSchema`. */
export function nameBindings(
  drafts: Drafts,
  added: readonly Draft[],
  { homes }: Placement,
  names: Names,
): void {
  const isAdded = new Set(added);
  const bound: Bound[] = [];
  homes.forEach((module, draft) => {
    const { binding } = draft;
    if (binding && isAdded.has(draft))
      bound.push({ draft, module, binding, rank: rankOf(binding) });
  });
  bound.sort(
    (a, b) => a.rank - b.rank || compareText(a.binding.exported ?? "", b.binding.exported ?? ""),
  );

  const counts = new Map<string, number>();
  bound.forEach((each) => {
    const { draft, module, binding } = each;
    const name = chooseName(each, names);
    if (name === undefined) {
      const rival = names.ownerIn(module, binding.name) as Draft;
      const both = [rival, draft].map((it) => describe(it.binding as Binding)).join(" and ");
      const message = `Two different schemas are named "${binding.name}": ${both}.`;
      drafts.report("duplicate-name", message, { path: binding.name });
      return;
    }
    names.give(module, draft, { name, path: name });
    counts.set(name, (counts.get(name) ?? 0) + 1);
  });

  bound.forEach(({ draft, module, binding }) => {
    const name = names.given.get(draft)?.name;
    if (name === undefined) return;
    // A twin that `only` has left out counts too, so that a path is the same in every run.
    const isUnique = counts.get(name) === 1 && !(binding.path && name === binding.name);
    const path = isUnique ? name : `${module.name}.${name}`;
    if (path !== name) names.given.set(draft, { name, path });
    if (name === binding.name) return;
    const isFreeHere = !names.ownerIn(module, binding.name);
    if (isFreeHere) names.offer(module, draft, { name: binding.name, path });
    const rival = names.owner(module, binding.name)?.binding;
    // Which of two lenders keeps the name depends on the order of their uses.
    if (!rival || !(binding.lender ? rival.lender : isFreeHere)) return;
    drafts.diagnostics.push({
      code: "name-taken",
      severity: "warning",
      message: `This type is named ${name}, because ${binding.name} is the name of ${describe(rival)}.`,
      hint: NAME_HINT,
      path,
    });
  });
}

/** A name that is free in the whole namespace is best, and one that is free in the module will do. */
function chooseName({ draft, module, binding }: Bound, names: Names): string | undefined {
  const { isId, name, exported = name, lender, qualified } = binding;
  const isFree = (choice: string): boolean => (names.owner(module, choice) ?? draft) === draft;
  // One export name gives one type name, in whichever module it stands.
  const isOfTwin = (choice: string): boolean => {
    const rival = names.owner(module, choice)?.binding;
    return rival?.exported === exported && !rival.isId;
  };
  if (lender !== undefined || qualified !== undefined) {
    if (qualified === name && isOfTwin(name) && !names.ownerIn(module, name)) return name;
    const fallback = qualified ?? pascalCase(lender as string) + name;
    return isFree(name) ? name : freeName([fallback], (choice) => !isFree(choice));
  }
  const choices = isId ? [name] : namesFor(exported);
  const ordered = [...choices.filter(isOfTwin), ...choices.filter(isFree), ...choices];
  return ordered.find((choice) => !names.ownerIn(module, choice));
}

function rankOf({ isId, exported = "", name, lender, qualified }: Binding): number {
  if (qualified !== undefined) return LATE + Number(!isId);
  if (isId) return -2;
  return (lender ? 2 * LATE : 0) + (exported === name ? -1 : exported.length);
}

function describe({ exported, module, lender, foundAt, name }: Binding): string {
  const home = module?.name ?? lender;
  return home ? `${exported ?? name} in ${home}` : `the one at ${foundAt}`;
}
