import {
  API_VERSION,
  type Feature,
  type Model,
  type TargetContext,
  type TargetFactory,
  type TargetResult,
} from "@x/core";
import { checkOptions, type OptionSpecs, type Settings } from "./options.js";

/** Makes the factory that a target's package exports, which checks its options when it is called. */
export function defineTarget<Options, Specs extends OptionSpecs<Options>>(
  name: string,
  specs: Specs,
  generate: (
    model: Model,
    settings: Settings<Options, Specs>,
    context: TargetContext,
  ) => TargetResult,
  {
    supports,
  }: {
    /** What the target understands beyond API version 1, which may depend on its settings. */
    readonly supports?:
      | readonly Feature[]
      | ((settings: Settings<Options, Specs>) => readonly Feature[]);
  } = {},
): TargetFactory<Options> {
  const factory: TargetFactory<Options> = (options) => {
    const settings = checkOptions(name, specs, options);
    return {
      name,
      apiVersion: API_VERSION,
      ...(supports && { supports: typeof supports === "function" ? supports(settings) : supports }),
      origin: { factory, options: options ?? {} },
      generate: (model, context) => generate(model, settings, context),
    };
  };
  return Object.assign(factory, { options: specs });
}
