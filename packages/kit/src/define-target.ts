import {
  API_VERSION,
  type Model,
  type Target,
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
  { supports }: Pick<Target, "supports"> = {},
): TargetFactory<Options> {
  const factory: TargetFactory<Options> = (options) => {
    const settings = checkOptions(name, specs, options);
    return {
      name,
      apiVersion: API_VERSION,
      ...(supports && { supports }),
      origin: { factory, options: options ?? {} },
      generate: (model, context) => generate(model, settings, context),
    };
  };
  return Object.assign(factory, { options: specs });
}
