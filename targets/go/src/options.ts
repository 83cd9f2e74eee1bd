import {
  type CommonOptions,
  commonOptions,
  isIdentifier,
  type OptionSpecs,
  type Settings,
} from "@x/kit";

export interface GoOptions extends CommonOptions {
  /** The name of the one package that holds every module. The default is `model`. */
  readonly package?: string;
  /** Puts the support code at the end of the first module's file, not in a file of its own. */
  readonly inlineSupport?: boolean;
  /** Errors show up to 60 characters of a bad string. */
  readonly quoteValues?: boolean;
}

const keywords = new Set(
  `_ break case chan const continue default defer else fallthrough for func go goto if import
   interface map package range return select struct switch type var`.split(/\s+/),
);

export const optionSpecs = {
  ...commonOptions,
  indent: { ...commonOptions.indent, description: "Has no effect, as gofmt indents with tabs" },
  package: {
    type: "string",
    description: "The name of the Go package",
    default: "model",
    check: (value) =>
      isIdentifier(value) && !keywords.has(value) ? undefined : "be a Go identifier, such as shop",
  },
  inlineSupport: {
    type: "boolean",
    description: "Put the support code in the first module's file",
    default: false,
  },
  quoteValues: {
    type: "boolean",
    description: "Show the text of a bad string in errors",
    default: false,
  },
} as const satisfies OptionSpecs<GoOptions>;

export type GoSettings = Settings<GoOptions, typeof optionSpecs>;
