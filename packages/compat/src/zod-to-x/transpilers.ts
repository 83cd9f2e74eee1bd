import type { GeneratedFile, Target, TargetFactory } from "@x/core";
import { loadPeer } from "../peers.js";
import type { AstNodes } from "./ast.js";
import { withMergedUnions } from "./merged-unions.js";
import { Transpiler, type TranspilerOptions, withDefaults } from "./transpiler.js";

export interface Zod2TsOptions extends TranspilerOptions {
  readonly outType?: "interface" | "class";
  /** Names properties as the JSON keys are, not in camelCase. */
  readonly keepKeys?: boolean;
}

export interface Zod2CppOptions extends TranspilerOptions {
  /** The default is `zodtocpp`. */
  readonly namespace?: string;
  readonly outType?: "struct" | "class";
  /** Names members as the JSON keys are, not in snake_case. */
  readonly keepKeys?: boolean;
  /** Writes absent fields as null. */
  readonly includeNulls?: boolean;
  /** Writes only the types, which need no nlohmann. */
  readonly skipSerialize?: boolean;
}

export interface Zod2GoOptions extends TranspilerOptions {
  /** The default is `model`. */
  readonly packageName?: string;
  /** Turn it off for a file that joins a package which has the support code already. */
  readonly inlineSupport?: boolean;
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

function cppTarget(feature: string, standard: 11 | 17, options: object): Target {
  const defaults = { namespace: "zodtocpp", keepKeys: false, inlineSupport: true, standard };
  return factoryOf("@x/target-cpp", feature)(withDefaults(options, defaults));
}

/** C++11, with Boost. */
export class Zod2Cpp extends Transpiler {
  constructor({ skipDiscriminatorNodes, ...options }: Zod2CppOptions = {}) {
    super(cppTarget("Zod2Cpp", 11, options), skipDiscriminatorNodes);
  }
}

export class Zod2Cpp17 extends Transpiler {
  constructor({ skipDiscriminatorNodes, ...options }: Zod2CppOptions = {}) {
    super(cppTarget("Zod2Cpp17", 17, options), skipDiscriminatorNodes);
  }
}

export class Zod2Go extends Transpiler {
  constructor({ skipDiscriminatorNodes, packageName, ...options }: Zod2GoOptions = {}) {
    const settings = withDefaults(options, { package: packageName, inlineSupport: true });
    super(factoryOf("@x/target-go", "Zod2Go")(settings), skipDiscriminatorNodes);
  }

  /** Go has rules of its own for file names, but the files are in the order of the modules. */
  protected override fileOf(
    { model, module }: AstNodes,
    files: readonly GeneratedFile[],
  ): GeneratedFile | undefined {
    return files[model.modules.findIndex(({ name }) => name === module)];
  }
}
