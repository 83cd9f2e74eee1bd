import { compareText } from "../../model/graph.js";
import type { Binding, ModuleHead } from "../bindings.js";
import type { Draft } from "../drafts.js";
import { namesFor, pascalCase } from "../words.js";
import type { Graph } from "./graph.js";
import type { Placement } from "./placement.js";

/** Ranks a lent name after all that the inputs give. */
const LENT = 1000;

export interface Name {
  readonly name: string;
  readonly path: string;
}

/** The names given so far. Modules without a namespace share one. */
export class Names {
  readonly given = new Map<Draft, Name>();
  readonly #owners = new Map<string, Map<string, Draft>>();

  owner({ namespace = "" }: ModuleHead, name: string): Draft | undefined {
    return this.#owners.get(namespace)?.get(name);
  }

  give({ namespace = "" }: ModuleHead, draft: Draft, name: Name): void {
    const owners = this.#owners.get(namespace) ?? new Map<string, Draft>();
    this.#owners.set(namespace, owners.set(name.name, draft));
    this.given.set(draft, name);
  }
}

/** Names the schemas that their authors named. Ids go first, and `Foo` before `FooSchema`. */
export function nameBindings({ drafts }: Graph, { homes }: Placement): Names {
  const names = new Names();
  const bound: { draft: Draft; module: ModuleHead; binding: Binding; rank: number }[] = [];
  homes.forEach((module, draft) => {
    const { binding } = draft;
    if (binding) bound.push({ draft, module, binding, rank: rankOf(binding) });
  });
  bound.sort(
    (a, b) => a.rank - b.rank || compareText(a.binding.exported ?? "", b.binding.exported ?? ""),
  );

  bound.forEach(({ draft, module, binding }) => {
    const choices = choicesFor(binding);
    const rivals = choices.map((choice) => names.owner(module, choice));
    // The same export name in two modules is a clash, whatever other name is free.
    const twin = rivals.find(
      (rival) => rival?.binding?.exported === binding.exported && !rival?.binding?.isId,
    );
    const name = twin && !binding.lender ? undefined : choices[rivals.indexOf(undefined)];
    if (name !== undefined) {
      names.give(module, draft, { name, path: name });
      return;
    }
    const rival = (twin ?? rivals.at(-1)) as Draft;
    const shared = names.given.get(rival)?.name ?? binding.name;
    const both = [rival, draft].map((each) => describe(each.binding as Binding)).join(" and ");
    drafts.report("duplicate-name", `Two different schemas are named "${shared}": ${both}.`, {
      path: shared,
    });
  });
  return names;
}

function rankOf({ isId, exported = "", name, lender }: Binding): number {
  if (isId) return -2;
  return (lender ? LENT : 0) + (exported === name ? -1 : exported.length);
}

function choicesFor({ isId, name, exported = name, lender }: Binding): string[] {
  if (isId) return [name];
  return lender ? [name, pascalCase(lender) + name] : namesFor(exported);
}

function describe({ exported, module, lender, foundAt, name }: Binding): string {
  const home = module?.name ?? lender;
  return home ? `${exported ?? name} in ${home}` : `the one at ${foundAt}`;
}
