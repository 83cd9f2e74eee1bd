import { type GeneratedFile, generate, type Model, type Target } from "@x/core";
import { throwErrors } from "../errors.js";
import type { AstNodes } from "./ast.js";
import { withoutDiscriminatorEnums } from "./discriminators.js";

export interface TranspilerOptions {
  /** Text for a comment at the top. */
  readonly header?: string;
  /** Spaces for each level of indentation. The default is 4. */
  readonly indent?: number;
  readonly includeComments?: boolean;
  /** Leaves out the enums that serve only as the tags of discriminated unions. */
  readonly skipDiscriminatorNodes?: boolean;
}

/** Runs one target, and gives the text of one of its files. */
export abstract class Transpiler {
  readonly #target: Target;
  readonly #skipDiscriminatorNodes: boolean;

  protected constructor(target: Target, skipDiscriminatorNodes = false) {
    this.#target = target;
    this.#skipDiscriminatorNodes = skipDiscriminatorNodes;
  }

  transpile(nodes: AstNodes): string {
    if (nodes?.model?.kind !== "model") {
      throw new TypeError("transpile takes the result of new Zod2Ast().build(schema).");
    }
    const model = this.#skipDiscriminatorNodes
      ? withoutDiscriminatorEnums(nodes.model)
      : nodes.model;
    const { files, diagnostics } = generate(this.adapt(model), [this.#target]);
    throwErrors(diagnostics);
    const file = this.fileOf(nodes, files);
    if (!file) {
      throw new Error(`The target ${this.#target.name} wrote no file for ${nodes.module}.`);
    }
    return file.content;
  }

  /** Makes the model say what zod-to-x takes for granted in this language. */
  protected adapt(model: Model): Model {
    return model;
  }

  protected fileOf(
    { module }: AstNodes,
    files: readonly GeneratedFile[],
  ): GeneratedFile | undefined {
    return files.find(
      ({ path }) => path.replace(/\.\w+$/, "") === `${this.#target.name}/${module}`,
    );
  }
}

/** `options` over `defaults`, where an option that is `undefined` counts as not given. */
export function withDefaults(options: object, defaults: object): Record<string, unknown> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { indent: 4, ...defaults, ...Object.fromEntries(given) };
}
