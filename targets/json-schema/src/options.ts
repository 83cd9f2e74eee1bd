import { type CommonOptions, commonOptions, type OptionSpecs, type Settings } from "@x/kit";

export const TARGET = "json-schema";

export interface JsonSchemaOptions extends CommonOptions {
  /** The default is `2020-12`. */
  readonly draft?: "2020-12" | "07";
  /** Where the files will be published. Each gets an `$id` below it. */
  readonly baseUri?: string;
  /** The type that the file of its module validates, rather than only holding definitions. */
  readonly root?: string;
  /** Whether `format` is written beside the patterns that imply one, which is the default. */
  readonly formats?: boolean;
}

export const optionSpecs = {
  ...commonOptions,
  draft: {
    type: "string",
    description: "The draft of JSON Schema",
    choices: ["2020-12", "07"],
    default: "2020-12",
  },
  baseUri: {
    type: "string",
    description: "Where the files will be published; each gets an $id below it",
    check: (value) =>
      /^[a-z][a-z\d+.-]*:\/[^\s?#]+$/i.test(value)
        ? undefined
        : "be an absolute URI without a query or fragment, such as https://example.com/schemas",
  },
  root: { type: "string", description: "The type that the file of its module validates" },
  formats: {
    type: "boolean",
    description: "Write format beside the patterns that imply one",
    default: true,
  },
} as const satisfies OptionSpecs<JsonSchemaOptions>;

export type JsonSchemaSettings = Settings<JsonSchemaOptions, typeof optionSpecs>;
