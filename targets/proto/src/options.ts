import {
  type CommonOptions,
  commonOptions,
  isIdentifier,
  type OptionSpecs,
  type Settings,
} from "@x/kit";
import { checkFileOptions, type FileOptions } from "./print/file-options.js";
import { LANGUAGES, type Language } from "./stubs/reserved.js";

export interface ProtoOptions extends CommonOptions {
  /** The package. By default each module has its own, such as `order.v1`. */
  readonly packageName?: string;
  /** Goes before the name of every message and enum. */
  readonly typePrefix?: string;
  /** Ends the name of every service. */
  readonly serviceSuffix?: string;
  /** Goes before every enum value, ahead of the enum's own name. */
  readonly enumPrefix?: string;
  /** Names fields by their keys, not in snake_case. */
  readonly keepKeys?: boolean;
  /** Names fields in camelCase, not in snake_case. */
  readonly camelCase?: boolean;
  /** Starts each new enum with `_UNSPECIFIED = 0`. */
  readonly unspecified?: boolean;
  /** What holds a point in time. */
  readonly dates?: "timestamp" | "string";
  /** Uses `google.type.Date` for calendar dates: `z.iso.date()` and date columns. */
  readonly googleDate?: boolean;
  /** What holds open JSON. By default `Value`, and a string for a database's JSON column. */
  readonly json?: "value" | "struct" | "string";
  /** Uses integers for plain numbers. */
  readonly encodeDoubleAsInt?: boolean;
  /** Marks fields that may be absent or null as `optional`. */
  readonly explicitOptional?: boolean;
  /** Adds wrapper messages that keep absent, null and empty apart. */
  readonly presenceWrappers?: boolean;
  /** Says at the top of each file that it is generated. */
  readonly banner?: boolean;
  /** Such as `go_package`. In a value, `{package}` and `{folder}` stand for the file's own. */
  readonly fileOptions?: FileOptions;
  /** The languages in which the stubs that protoc makes must compile. By default all four. */
  readonly stubLanguages?: readonly Language[];
  /** Writes checks as protovalidate annotations. */
  readonly validate?: boolean;
  /** Forgets all earlier numbers, which breaks deployed clients. */
  readonly fresh?: boolean;
}

const namePart = (value: string): string | undefined =>
  value === "" || /^[A-Za-z]\w*$/.test(value)
    ? undefined
    : "be a letter followed by letters, digits or underscores";

export const optionSpecs = {
  ...commonOptions,
  packageName: {
    type: "string",
    description: "The package; by default each module has its own, such as order.v1",
    check: (value) =>
      value.split(".").every(isIdentifier) ? undefined : "be names joined by dots, such as shop.v1",
  },
  typePrefix: {
    type: "string",
    description: "Goes before the name of every message and enum",
    default: "",
    check: namePart,
  },
  serviceSuffix: {
    type: "string",
    description: "Ends the name of every service",
    default: "Service",
    check: namePart,
  },
  enumPrefix: {
    type: "string",
    description: "Goes before every enum value",
    default: "",
    check: namePart,
  },
  keepKeys: { type: "boolean", description: "Name fields by their keys", default: false },
  camelCase: { type: "boolean", description: "Name fields in camelCase", default: false },
  unspecified: {
    type: "boolean",
    description: "Start each new enum with _UNSPECIFIED = 0",
    default: true,
  },
  dates: {
    type: "string",
    description: "What holds a point in time",
    choices: ["timestamp", "string"],
    default: "timestamp",
  },
  googleDate: {
    type: "boolean",
    description: "Use google.type.Date for calendar dates",
    default: false,
  },
  json: {
    type: "string",
    description: "What holds open JSON",
    choices: ["value", "struct", "string"],
  },
  encodeDoubleAsInt: {
    type: "boolean",
    description: "Use integers for plain numbers",
    default: false,
  },
  explicitOptional: {
    type: "boolean",
    description: "Mark fields that may be absent or null as optional",
    default: true,
  },
  presenceWrappers: {
    type: "boolean",
    description: "Add wrapper messages that keep absent, null and empty apart",
    default: true,
  },
  banner: { type: "boolean", description: "Say that each file is generated", default: true },
  fileOptions: {
    type: "record",
    description: "Options for every file, such as go_package",
    check: checkFileOptions,
  },
  stubLanguages: {
    type: "list",
    description: "The languages in which protoc's stubs must compile",
    default: LANGUAGES,
    check: (value) =>
      value.every((each) => LANGUAGES.includes(each))
        ? undefined
        : `hold only ${LANGUAGES.join(", ")}`,
  },
  validate: {
    type: "boolean",
    description: "Write checks as protovalidate annotations",
    default: false,
  },
  fresh: { type: "boolean", description: "Forget all earlier numbers", default: false },
} as const satisfies OptionSpecs<ProtoOptions>;

export type ProtoSettings = Settings<ProtoOptions, typeof optionSpecs>;

const WIRE_OPTIONS = [
  "dates",
  "encodeDoubleAsInt",
  "explicitOptional",
  "googleDate",
  "json",
  "presenceWrappers",
] as const;

/** The options that shape the bytes and are not at their defaults. The lock hands them to the runtime. */
export function wireOptions(settings: ProtoSettings): Map<string, unknown> {
  const changed = WIRE_OPTIONS.filter(
    (name) => settings[name] !== (optionSpecs[name] as { default?: unknown }).default,
  );
  return new Map(changed.map((name) => [name, settings[name]]));
}
