import { type OptionInfo, suggest } from "@x/core";

/** A plugin was given an option that it does not have, or a value that does not suit it. */
export class OptionError extends Error {
  override readonly name = "OptionError";
}

export interface OptionSpec<Value> extends OptionInfo {
  readonly default?: Value;
  /** Says what is wrong with a value of the right type, to follow "must": `be an identifier`. */
  check?(value: Value): string | undefined;
}

export type OptionSpecs<Options> = {
  readonly [Name in keyof Options]-?: OptionSpec<NonNullable<Options[Name]>>;
};

/** The options as a plugin sees them: those with a default are always there. */
export type Settings<Options, Specs> = Options & {
  readonly [Name in keyof Options & keyof Specs as Specs[Name] extends { default: unknown }
    ? Name
    : never]-?: NonNullable<Options[Name]>;
};

const expectations: Record<OptionInfo["type"], [string, (value: unknown) => boolean]> = {
  string: ["a string", (value) => typeof value === "string"],
  number: ["a number", Number.isFinite],
  boolean: ["true or false", (value) => typeof value === "boolean"],
  list: [
    "a list of strings",
    (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  ],
  record: [
    "an object",
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  ],
};

/** Checks `given` against `specs` and fills in the defaults. `owner` names the plugin in errors. */
export function checkOptions<Options, Specs extends OptionSpecs<Options>>(
  owner: string,
  specs: Specs,
  given: Options | undefined,
): Settings<Options, Specs> {
  const known = new Map(Object.entries<OptionSpec<unknown>>(specs));
  const settings = new Map([...known].map(([name, spec]) => [name, spec.default]));
  for (const [name, value] of Object.entries(given ?? {})) {
    const spec = known.get(name);
    if (!spec) {
      const help =
        suggest(name, known.keys()) || ` Its options are ${[...known.keys()].join(", ")}.`;
      throw new OptionError(`${owner} has no option "${name}".${help}`);
    }
    if (value === undefined) continue;
    const problem = findProblem(spec, value);
    if (problem) throw new OptionError(`${owner}.${name} must ${problem}, not ${show(value)}.`);
    settings.set(name, value);
  }
  return Object.fromEntries(settings) as Settings<Options, Specs>;
}

function findProblem(spec: OptionSpec<unknown>, value: unknown): string | undefined {
  if (spec.choices && !spec.choices.some((choice) => choice === value)) {
    return `be ${spec.choices.map(show).join(" or ")}`;
  }
  const [expected, fits] = expectations[spec.type];
  return fits(value) ? spec.check?.(value) : `be ${expected}`;
}

function show(value: unknown): string {
  return typeof value === "bigint" || typeof value === "number"
    ? String(value)
    : (JSON.stringify(value) ?? typeof value);
}

/** The options that every target has. */
export interface CommonOptions {
  /** Text for a comment at the top of each file. */
  readonly header?: string;
  /** Spaces for each level of indentation. */
  readonly indent?: number;
  /** Whether descriptions become comments. */
  readonly includeComments?: boolean;
}

export const commonOptions = {
  header: { type: "string", description: "Text for a comment at the top of each file" },
  indent: {
    type: "number",
    description: "Spaces for each level of indentation",
    default: 2,
    check: (value) =>
      Number.isInteger(value) && value >= 0 && value <= 16
        ? undefined
        : "be a whole number from 0 to 16",
  },
  includeComments: {
    type: "boolean",
    description: "Carry descriptions over as comments",
    default: true,
  },
} as const satisfies OptionSpecs<CommonOptions>;
