import type { TargetFactory } from "@x/core";
import { loadPeer } from "../peers.js";
import type { AstNodes } from "./ast.js";
import { withMergedUnions } from "./merged-unions.js";
import { Transpiler, type TranspilerOptions, withDefaults } from "./transpiler.js";

export interface Zod2TsOptions extends TranspilerOptions {
  readonly outType?: "interface" | "class";
  /** Names properties as the JSON keys are, not in camelCase. */
  readonly keepKeys?: boolean;
}

function factoryOf(peer: string, feature: string): TargetFactory {
  return loadPeer<{ default: TargetFactory }>(peer, feature).default;
}

export class Zod2Ts extends Transpiler {
  readonly #mergesUnions: boolean;

  constructor({ skipDiscriminatorNodes, ...options }: Zod2TsOptions = {}) {
    const defaults = {
      keepKeys: false,
      enumType: "enum",
      importExtension: "none",
      inlineSupport: true,
    };
    super(
      factoryOf("@x/target-ts", "Zod2Ts")(withDefaults(options, defaults)),
      skipDiscriminatorNodes,
    );
    this.#mergesUnions = options.outType === "class";
  }

  override transpile(nodes: AstNodes): string {
    return super.transpile(
      this.#mergesUnions ? { ...nodes, model: withMergedUnions(nodes.model) } : nodes,
    );
  }
}
