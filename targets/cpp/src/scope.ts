import type { Lookup, RefType, Type } from "@x/core";
import type { WidthOf } from "./integers.js";
import type { CppSettings } from "./options.js";
import type { Entity, Plan } from "./plan.js";
import { refsHeldBy } from "./shapes.js";
import { type Code, instance } from "./syntax.js";
import { from, type Speller, spell } from "./types.js";

/** The place in a file where code is being written. */
export interface Site {
  readonly plan: Plan;
  readonly includes: Set<string>;
  /** Absent in a codec, which stands outside the user's namespaces. */
  readonly home?: Entity;
}

/** Generated functions have variables of these names. */
const locals = new Set(["value", "other", "base"]);

/** Spells the types inside one declaration, its `owner`, for use at some site. */
export class Scope implements Speller {
  readonly lookup: Lookup;
  readonly widthOf: WidthOf;
  readonly settings: CppSettings;
  readonly plan: Plan;

  constructor(
    readonly site: Site,
    readonly owner: Entity,
    /** The reference that fills in the owner's parameters, and the scope that it stands in. */
    readonly use?: { readonly ref: RefType; readonly scope: Scope },
  ) {
    this.plan = site.plan;
    this.lookup = site.plan.lookup;
    this.widthOf = site.plan.widthOf;
    this.settings = site.plan.settings;
  }

  /** The scope inside the declaration that `ref` names. */
  enter(ref: RefType): Scope {
    return new Scope(this.site, this.plan.entity(ref), { ref, scope: this });
  }

  include(header: string): void {
    this.site.includes.add(header);
  }

  argument(name: string): { readonly type: Type; readonly scope: Scope } | undefined {
    const type = this.use?.ref.arguments?.[name];
    return type && this.use && { type, scope: this.use.scope };
  }

  parameter(name: string): Code {
    const given = this.argument(name);
    return given
      ? spell(given.type, given.scope, false)
      : (this.owner.parameters?.get(name) ?? name);
  }

  isBoxed(ref: RefType): boolean {
    const { boxes } = this.owner;
    return boxes !== undefined && refsHeldBy(ref).some((held) => boxes.has(this.plan.entity(held)));
  }

  ref(ref: RefType, isHeld: boolean): Code {
    if (isHeld && this.isBoxed(ref)) {
      return instance(from(this, "box", "zodx::Box"), [this.ref(ref, false)]);
    }
    const target = this.plan.entity(ref);
    const given = target.declaration.parameters?.map((name) =>
      spell(ref.arguments?.[name] as Type, this, false),
    );
    return given ? instance(this.nameOf(target), given) : this.nameOf(target);
  }

  /** The owner's own type. */
  self(): string {
    const { parameters } = this.owner;
    const name = this.nameOf(this.owner);
    return parameters ? `${name}<${[...parameters.values()].join(", ")}>` : name;
  }

  /** Qualified only as far as the site needs. */
  nameOf({ namespace, name }: Entity): string {
    const { home } = this.site;
    if (home?.namespace.name === namespace.name && !this.#isHidden(name)) return name;
    const { root } = namespace;
    const isHidden = this.plan.hiddenNamespaces.has(root) || this.#isHidden(root);
    return `${isHidden ? "::" : ""}${namespace.name}::${name}`;
  }

  #isHidden(name: string): boolean {
    const { layout, parameters } = this.site.home ?? this.owner;
    if (locals.has(name) || layout?.names.has(name)) return true;
    if (this.settings.outType === "class" && /^(?:get|set|m)_/.test(name)) return true;
    return parameters !== undefined && [...parameters.values()].includes(name);
  }
}

export function templateHead({ parameters }: Entity): string | undefined {
  if (!parameters) return undefined;
  return `template <${[...parameters.values()].map((name) => `class ${name}`).join(", ")}>`;
}
