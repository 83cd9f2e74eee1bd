import { type CommonOptions, commonOptions, type OptionSpecs, type Settings } from "@x/kit";

export interface TsOptions extends CommonOptions {
  /** What an object becomes. The default is `interface`. */
  readonly outType?: "interface" | "class";
  /** What an enum becomes. The default is a `union` of literals. */
  readonly enumType?: "union" | "enum";
  /** Whether properties are named as the JSON keys are, which is the default, or in camelCase. */
  readonly keepKeys?: boolean;
  /** Writes `name?: string | undefined`, for projects with `exactOptionalPropertyTypes`. */
  readonly explicitUndefined?: boolean;
  /** Adds `parse` and `serialize` functions for each type, and the support file that they call. */
  readonly codecs?: boolean;
  /** Puts the codecs' support code into each file, not beside them. */
  readonly inlineSupport?: boolean;
  /** The codecs' errors show up to 60 characters of a bad string. */
  readonly quoteValues?: boolean;
  /** How the paths of imports end. The default is `js`, which every module resolution takes. */
  readonly importExtension?: "js" | "ts" | "none";
}

export const optionSpecs = {
  ...commonOptions,
  outType: {
    type: "string",
    description: "What an object becomes",
    choices: ["interface", "class"],
    default: "interface",
  },
  enumType: {
    type: "string",
    description: "What an enum becomes",
    choices: ["union", "enum"],
    default: "union",
  },
  keepKeys: {
    type: "boolean",
    description: "Name properties as the JSON keys are, not in camelCase",
    default: true,
  },
  explicitUndefined: {
    type: "boolean",
    description: "Add undefined to optional properties, for exactOptionalPropertyTypes",
    default: false,
  },
  codecs: {
    type: "boolean",
    description: "Add parse and serialize functions that need no Zod",
    default: false,
  },
  inlineSupport: {
    type: "boolean",
    description: "Put the codecs' support code into each file",
    default: false,
  },
  quoteValues: {
    type: "boolean",
    description: "Show the text of a bad string in the codecs' errors",
    default: false,
  },
  importExtension: {
    type: "string",
    description: "How the paths of imports end",
    choices: ["js", "ts", "none"],
    default: "js",
  },
} as const satisfies OptionSpecs<TsOptions>;

export type TsSettings = Settings<TsOptions, typeof optionSpecs>;
