import { type CommonOptions, commonOptions, type OptionSpecs, type Settings } from "@x/kit";

export interface ZodOptions extends CommonOptions {
  /** `js` writes ES modules with a `.d.ts` file beside each, and `both` keeps the `.ts` file too. */
  readonly language?: "ts" | "js" | "both";
  /** How the paths of imports end in TypeScript files. */
  readonly importExtension?: "js" | "ts" | "none";
  /** Whether descriptions are also attached with `.describe()`, for tools that read them. */
  readonly describe?: boolean;
}

export const optionSpecs = {
  ...commonOptions,
  language: {
    type: "string",
    description: "TypeScript, JavaScript with declarations, or both",
    choices: ["ts", "js", "both"],
    default: "ts",
  },
  importExtension: {
    type: "string",
    description: "How the paths of imports end in TypeScript files",
    choices: ["js", "ts", "none"],
    default: "js",
  },
  describe: {
    type: "boolean",
    description: "Also attach descriptions with .describe()",
    default: false,
  },
} as const satisfies OptionSpecs<ZodOptions>;

export type ZodSettings = Settings<ZodOptions, typeof optionSpecs>;
