import type { GeneratedFile, Model, TargetFactory } from "@x/core";
import { refuseUnknown } from "../errors.js";
import { loadPeer } from "../peers.js";
import type { AstNodes } from "./ast.js";
import { refuseUnstableNames, withNamespacePrefixes } from "./go-names.js";
import { withMergedUnions } from "./merged-unions.js";
import { Transpiler, type TranspilerOptions, withDefaults } from "./transpiler.js";

export interface Zod2TsOptions extends TranspilerOptions {
  readonly outType?: "interface" | "class";
  /** Names properties as the JSON keys are, not in camelCase. */
  readonly keepKeys?: boolean;
}

export interface Zod2CppOptions extends TranspilerOptions {
  /** Encloses everything. Without it, a layer has its own, and other types are in `zodtocpp`. */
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
  /** Starts the names of a layer's types with its namespace, so that layers may repeat a name. */
  readonly prefixNamespace?: boolean;
}

/** `given` may hold the target's options, and the transpiler's `own`. */
function factoryOf(
  peer: string,
  feature: string,
  given: object,
  own: readonly string[] = [],
): TargetFactory {
  const factory = loadPeer<{ default: TargetFactory }>(peer, feature).default;
  const known = [...own, "skipDiscriminatorNodes", ...Object.keys(factory.options ?? {})];
  refuseUnknown(feature, given, [...new Set(known)]);
  return factory;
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
      factoryOf("@x/target-ts", "Zod2Ts", options)(withDefaults(options, defaults)),
      skipDiscriminatorNodes,
    );
    this.#mergesUnions = options.outType === "class";
  }

  protected override adapt(model: Model): Model {
    return this.#mergesUnions ? withMergedUnions(model) : model;
  }
}

abstract class CppTranspiler extends Transpiler {
  readonly #hasNamespace: boolean;

  protected constructor(feature: string, standard: 11 | 17, given: Zod2CppOptions) {
    const { skipDiscriminatorNodes, ...options } = given;
    const settings = withDefaults(options, { keepKeys: false, inlineSupport: true, standard });
    super(factoryOf("@x/target-cpp", feature, options)(settings), skipDiscriminatorNodes);
    this.#hasNamespace = options.namespace !== undefined;
  }

  /** As the option, the default namespace would enclose those of the layers too. */
  protected override adapt(model: Model): Model {
    if (this.#hasNamespace) return model;
    return { ...model, modules: model.modules.map((each) => ({ namespace: "zodtocpp", ...each })) };
  }
}

/** C++11, with Boost. */
export class Zod2Cpp extends CppTranspiler {
  constructor(options: Zod2CppOptions = {}) {
    super("Zod2Cpp", 11, options);
  }
}

export class Zod2Cpp17 extends CppTranspiler {
  constructor(options: Zod2CppOptions = {}) {
    super("Zod2Cpp17", 17, options);
  }
}

export class Zod2Go extends Transpiler {
  readonly #prefixesNamespace: boolean;

  constructor(given: Zod2GoOptions = {}) {
    const { skipDiscriminatorNodes, packageName, prefixNamespace = false, ...options } = given;
    const settings = withDefaults(options, { package: packageName, inlineSupport: true });
    const factory = factoryOf("@x/target-go", "Zod2Go", given, ["packageName", "prefixNamespace"]);
    super(factory(settings), skipDiscriminatorNodes);
    this.#prefixesNamespace = prefixNamespace;
  }

  protected override adapt(model: Model): Model {
    const named = this.#prefixesNamespace ? withNamespacePrefixes(model) : model;
    refuseUnstableNames(named, this.#prefixesNamespace);
    return named;
  }

  /** Go has rules of its own for file names, but the files are in the order of the modules. */
  protected override fileOf(
    { model, module }: AstNodes,
    files: readonly GeneratedFile[],
  ): GeneratedFile | undefined {
    return files[model.modules.findIndex(({ name }) => name === module)];
  }
}
