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
  importExtension: {
    type: "string",
    description: "How the paths of imports end",
    choices: ["js", "ts", "none"],
    default: "js",
  },
} as const satisfies OptionSpecs<TsOptions>;

export type TsSettings = Settings<TsOptions, typeof optionSpecs>;
