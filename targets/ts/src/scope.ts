import { type Declaration, type Lookup, type Module, type RefType, visitTypes } from "@x/core";
import { type CodeWriter, NameScope, relativePath } from "@x/kit";
import { list, writeCode } from "./layout.js";
import { identifierFor, type Names, RESERVED } from "./names.js";
import type { TsSettings } from "./options.js";
import { quote } from "./syntax.js";

/** What the files of one run share. */
export interface Project {
  readonly lookup: Lookup;
  readonly names: Names;
  readonly settings: TsSettings;
}

/** The names in one file. It imports what has been asked for, and nothing else. */
export class FileScope implements Project {
  readonly lookup: Lookup;
  readonly names: Names;
  readonly settings: TsSettings;
  readonly module: Module;
  readonly #scope = new NameScope({ reserved: RESERVED });
  readonly #bound = new Set<string>();
  readonly #locals = new Map<string, string>();
  /** For each module, the exports in use, and whether each is needed at run time. */
  readonly #imports = new Map<string, Map<string, boolean>>();

  constructor({ lookup, names, settings }: Project, module: Module) {
    this.lookup = lookup;
    this.names = names;
    this.settings = settings;
    this.module = module;
    for (const name of module.declarations.flatMap((each) => names.exports(each))) {
      this.#bound.add(this.#scope.claim(name));
    }
    // Whatever could hide a global is named before any global is written.
    for (const declaration of module.declarations) {
      visitTypes(declaration, (type) => {
        if (type.kind === "parameter") this.parameter(type.name);
        if (type.kind === "ref") this.#local(type.module, names.type(lookup.declaration(type)));
      });
    }
  }

  /** A name for something of this file's own. The same key gives the same name. */
  helper(key: string, wanted: string): string {
    let name = this.#locals.get(key);
    if (name === undefined) {
      name = this.#scope.claim(wanted);
      this.#locals.set(key, name);
      this.#bound.add(name);
    }
    return name;
  }

  hasHelper(key: string): boolean {
    return this.#locals.has(key);
  }

  parameter(name: string): string {
    return this.helper(`parameter ${name}`, identifierFor(name, "T"));
  }

  parameters(declaration: Declaration): string[] {
    return (declaration.parameters ?? []).map((name) => this.parameter(name));
  }

  global(name: string): string {
    return this.#bound.has(name) ? `globalThis.${name}` : name;
  }

  type(ref: RefType): string {
    return this.#use(ref.module, this.names.type(this.lookup.declaration(ref)), false);
  }

  /** What the codecs' support code is called here. */
  get support(): string {
    return this.helper("support", "zodx");
  }

  /** An export of any module, to be used at run time. */
  value(module: string, exported: string): string {
    return this.#use(module, exported, true);
  }

  pathTo(module: string): string {
    const path = relativePath(this.module.name, module);
    const { importExtension } = this.settings;
    const extension = importExtension === "none" ? "" : `.${importExtension}`;
    return quote(`${path.startsWith("../") ? "" : "./"}${path}${extension}`);
  }

  writeImports(out: CodeWriter): void {
    for (const module of [...this.#imports.keys()].sort()) {
      const from = `from ${this.pathTo(module)};`;
      const namespace = this.#namespace(module);
      if (namespace !== undefined) {
        out.line(`import * as ${namespace} ${from}`);
        continue;
      }
      const used = this.#imports.get(module) as Map<string, boolean>;
      const typesOnly = ![...used.values()].includes(true);
      const specifiers = [...used.keys()].sort().map((exported) => {
        const local = this.#local(module, exported);
        const modifier = typesOnly || used.get(exported) ? "" : "type ";
        return modifier + (local === exported ? local : `${exported} as ${local}`);
      });
      writeCode(out, list(typesOnly ? "import type {" : "import {", specifiers, "}"), ` ${from}`);
    }
  }

  #use(module: string, exported: string, isValue: boolean): string {
    if (module !== this.module.name) {
      const used = this.#imports.get(module) ?? new Map<string, boolean>();
      this.#imports.set(module, used.set(exported, isValue || used.get(exported) === true));
    }
    return this.#local(module, exported);
  }

  #local(module: string, exported: string): string {
    if (module === this.module.name) return exported;
    const namespace = this.#namespace(module);
    return namespace === undefined
      ? this.helper(`import ${exported} ${module}`, exported)
      : `${namespace}.${exported}`;
  }

  #namespace(module: string): string | undefined {
    const { namespace } = this.lookup.module(module);
    if (namespace === undefined) return undefined;
    return this.helper(`namespace ${module}`, identifierFor(namespace, "Layer"));
  }
}
