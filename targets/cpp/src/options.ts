import { type CommonOptions, commonOptions, type OptionSpecs, type Settings } from "@x/kit";
import { isUsableName, libraryNamespaces } from "./names.js";

export interface CppOptions extends CommonOptions {
  /** 17 uses the standard library and builds as C++20 too. 11 uses Boost's optional and variant. */
  readonly standard?: 11 | 17;
  /** Such as `shop` or `acme::shop`. The default is `schemas`. If given, layers nest inside it. */
  readonly namespace?: string;
  /** Structs with public members, or classes with accessors. */
  readonly outType?: "struct" | "class";
  /** Name members as their JSON keys are spelt, and not in snake_case. */
  readonly keepKeys?: boolean;
  /** Write absent fields as null. Zod reads those back only where the field is nullable. */
  readonly includeNulls?: boolean;
  /** Generate types only, which do not need nlohmann/json. */
  readonly skipSerialize?: boolean;
  /** Put codecs in a .cpp file beside each header, which then compiles quickly. */
  readonly split?: boolean;
  /** What `zodx::parse` reads text with. simdjson needs C++17. */
  readonly parser?: "nlohmann" | "simdjson";
  /** Let errors quote up to 60 characters of a bad string, which may be a secret. */
  readonly quoteValues?: boolean;
  /** Copy the support code into each header, in place of a `zodx` folder beside them. */
  readonly inlineSupport?: boolean;
}

const flag = (description: string): { type: "boolean"; description: string; default: false } => ({
  type: "boolean",
  description,
  default: false,
});

export const optionSpecs = {
  ...commonOptions,
  standard: {
    type: "number",
    description: "The C++ standard; 11 uses Boost's optional and variant",
    choices: [11, 17],
    default: 17,
  },
  namespace: {
    type: "string",
    description: 'The namespace of the types ("schemas" if not given); layers nest inside it',
    check: (value) =>
      value.split("::").every((part) => isUsableName(part) && !libraryNamespaces.has(part))
        ? undefined
        : "be C++ identifiers joined by ::, and no keyword, macro or library namespace",
  },
  outType: {
    type: "string",
    description: "Structs with public members, or classes with accessors",
    choices: ["struct", "class"],
    default: "struct",
  },
  keepKeys: flag("Name members as their JSON keys are spelt, not in snake_case"),
  includeNulls: flag("Write absent fields as null"),
  skipSerialize: flag("Generate types only, without nlohmann/json"),
  split: flag("Put codecs in a .cpp file beside each header"),
  parser: {
    type: "string",
    description: "What zodx::parse reads text with",
    choices: ["nlohmann", "simdjson"],
    default: "nlohmann",
  },
  quoteValues: flag("Let errors quote up to 60 characters of a bad string"),
  inlineSupport: flag("Copy the support code into each header"),
} as const satisfies OptionSpecs<CppOptions>;

export type CppSettings = Settings<CppOptions, typeof optionSpecs>;
