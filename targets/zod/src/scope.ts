import { type Declaration, isSecondName, type Module } from "@x/core";
import { type NameScope, relativePath } from "@x/kit";
import { type Exported, newScope } from "./names.js";
import type { ZodSettings } from "./options.js";
import type { Plan } from "./plan.js";
import { type Expression, list, quote } from "./syntax.js";

export type Dialect = "ts" | "js" | "d.ts";

export const QUICK_MAKERS = ["array", "strictObject", "union"];

/** The names in one file. Its imports are those that have been asked for. */
export class Scope {
  readonly #module: Module;
  readonly #names: NameScope = newScope();
  readonly #own = new Set<string>();
  readonly #imported = new Map<Exported, string>();
  readonly #speltTypes = {
    Input: new Map<Declaration, string>(),
    Output: new Map<Declaration, string>(),
  };
  readonly #inlined = [new Map<Declaration, Expression>(), new Map<Declaration, Expression>()];
  #isStated = false;
  #opaqueCycle: string | undefined;
  #usesQuick = false;

  constructor(
    module: Module,
    readonly dialect: Dialect,
    readonly plan: Plan,
    readonly settings: ZodSettings,
  ) {
    this.#module = module;
    for (const declaration of plan.constantsOf(module)) {
      // What is only passed on from another module binds no name in this one.
      if (isSecondName(declaration) && declaration.type.module !== module.name) continue;
      const { type, schema } = this.exported(declaration);
      this.#own.add(type).add(schema);
    }
    for (const name of this.#own) this.#names.claim(name);
  }

  exported(declaration: Declaration): Exported {
    return this.plan.exported(declaration) as Exported;
  }

  /** Text that JavaScript goes without. */
  typed(text: string): string {
    return this.dialect === "js" ? "" : text;
  }

  /** Writes a schema whose type is stated, so that nothing in it has to be inferred. */
  withStatedType<Result>(write: () => Result): Result {
    this.#isStated = this.dialect === "ts";
    const result = write();
    this.#isStated = false;
    return result;
  }

  /** Writes an unnamed declaration once, however many places it stands in. */
  inline(declaration: Declaration, write: () => Expression): Expression {
    const known = this.#inlined[Number(this.#isStated)];
    const schema = known?.get(declaration) ?? write();
    known?.set(declaration, schema);
    return schema;
  }

  /** One of Zod's functions. Inference through these three is most of the compiler's work. */
  maker(name: string): string {
    const isQuick = this.#isStated && QUICK_MAKERS.includes(name);
    this.#usesQuick ||= isQuick;
    return `${isQuick ? "quick" : "z"}.${name}`;
  }

  get usesQuick(): boolean {
    return this.#usesQuick;
  }

  /** The constants of this module that are in one cycle with the declaration. */
  cycleOf({ cycle }: Declaration): Declaration[] {
    return this.plan.constantsOf(this.#module).filter((each) => each.cycle === cycle);
  }

  /** The name by which this module knows a constant. */
  constant(exported: Exported): string {
    if (exported.module === this.#module.name) return exported.schema;
    const local = this.#imported.get(exported) ?? this.claim(exported.schema);
    this.#imported.set(exported, local);
    return local;
  }

  /** The name for what a declaration with spelt-out types accepts, or returns. */
  speltType(declaration: Declaration, side: "Input" | "Output"): string {
    const names = this.#speltTypes[side];
    const name = names.get(declaration) ?? this.claim(this.exported(declaration).type + side);
    names.set(declaration, name);
    return name;
  }

  /** Writes an object whose getters may have to name their cycle's members by spelt-out types. */
  withGettersOf<Result>(object: Declaration, write: () => Result): Result {
    const outer = this.#opaqueCycle;
    if (this.plan.hasOpaqueGetters(object)) this.#opaqueCycle = object.cycle;
    const result = write();
    this.#opaqueCycle = outer;
    return result;
  }

  /** The type of a declaration's constant, as it may be written here. */
  typeOfConstant(declaration: Declaration): string {
    const exported = this.exported(declaration);
    const isOpaque =
      exported.module === this.#module.name &&
      declaration.cycle !== undefined &&
      declaration.cycle === this.#opaqueCycle;
    if (!isOpaque) return `typeof ${this.constant(exported)}`;
    const sides = [this.speltType(declaration, "Output"), this.speltType(declaration, "Input")];
    return `z.ZodType<${sides.join(", ")}>`;
  }

  claim(wanted: string): string {
    return this.#names.claim(wanted);
  }

  /** A global type, which a declaration of the same name would hide. */
  global(name: string): string {
    return this.#own.has(name) ? `globalThis.${name}` : name;
  }

  specifier(module: string): string {
    const path = relativePath(this.#module.name, module);
    // JavaScript has no bundler to find the file for it.
    const extension = this.dialect === "ts" ? this.settings.importExtension : "js";
    return quote(
      (path.startsWith("../") ? path : `./${path}`) + (extension === "none" ? "" : `.${extension}`),
    );
  }

  imports(): string[] {
    const byModule = new Map<string, string[]>();
    for (const [{ module, schema }, local] of this.#imported) {
      const names = byModule.get(module) ?? [];
      names.push(local === schema ? schema : `${schema} as ${local}`);
      byModule.set(module, names);
    }
    return [...byModule.keys()].sort().map((module) => {
      const names = list("{", byModule.get(module)?.sort() ?? [], "}");
      return `import ${names} from ${this.specifier(module)};`;
    });
  }
}
