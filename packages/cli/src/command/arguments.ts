import { parseArgs } from "node:util";
import { suggest } from "@x/core";
import { fail } from "../faults.js";
import { isAllowEntry } from "../report/allow.js";
import { LOAD_TIMEOUT } from "./guard.js";

export const COMMANDS = {
  generate: "Write the code for each target",
  check: "Write nothing; exit 1 with a diff if the files are out of date",
  init: "Write zodx.config.ts, after which the other commands need no arguments",
} as const;

export const FLAGS = {
  target: {
    type: "string",
    short: "t",
    multiple: true,
    value: "NAME",
    help: "A target's name, package or path; repeat for more",
  },
  out: { type: "string", short: "o", value: "FOLDER", help: "The output folder (default: gen)" },
  set: {
    type: "string",
    multiple: true,
    value: "PLUGIN.OPTION=VALUE",
    help: "An option of a target or source; repeat for more",
  },
  only: {
    type: "string",
    multiple: true,
    value: "NAME,…",
    help: "Generate these, and what they refer to; takes patterns such as Order*",
  },
  exclude: {
    type: "string",
    multiple: true,
    value: "GLOB",
    help: "Files or folders that are no inputs; repeat for more",
  },
  source: {
    type: "string",
    value: "NAME",
    help: "Read the inputs with this source, whatever they look like",
  },
  exact: { type: "boolean", help: "Fail where generated code may disagree with Zod" },
  "no-exact": { type: "boolean", help: "Only warn there, whatever the config says" },
  allow: {
    type: "string",
    multiple: true,
    value: "CODE[:PATH]",
    help: "Accept a warning, also under --exact; repeat for more",
  },
  "safe-integers": { type: "boolean", help: "Read Zod 3's .int() as Zod 4's, within ±(2^53 - 1)" },
  "env-file": {
    type: "string",
    multiple: true,
    value: "FILE",
    help: "Set variables for the config and the inputs; repeat for more",
  },
  "load-timeout": {
    type: "string",
    value: "SECONDS",
    help: `How long a file may wait as it loads (default: ${LOAD_TIMEOUT})`,
  },
  config: {
    type: "string",
    short: "c",
    value: "FILE",
    help: "The config (default: zodx.config.ts, if there is one)",
  },
  "no-config": { type: "boolean", help: "Read no config" },
  watch: {
    type: "boolean",
    short: "w",
    help: "Run again when an input, or a file that it imports, changes",
  },
  json: { type: "boolean", help: "Print the result as JSON" },
  verbose: { type: "boolean", help: "List every warning, and whole diffs" },
  help: {
    type: "boolean",
    short: "h",
    help: "Show this, or with --target or --source, a plugin's options",
  },
  version: { type: "boolean", short: "v", help: "Show the version" },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>["values"];

export interface Arguments {
  readonly command?: keyof typeof COMMANDS;
  readonly inputs: readonly string[];
  readonly flags: Flags;
}

/** Splits at commas, except those in a pattern's braces or a path's brackets. */
export function splitPatterns(text: string): string[] {
  const items = text.match(/(?:\["(?:[^"\\]|\\.)*"\]|\[[^\]]*\]|\{[^}]*\}|[^,])+/gs) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

export function parseArguments(args: readonly string[]): Arguments {
  // Node's strict mode would do these checks, but suggests nothing.
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: FLAGS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const names = Object.keys(FLAGS).map((each) => `--${each}`);
      fail(
        "usage",
        `There is no flag ${rawName}.${rawName.startsWith("--") ? suggest(rawName, names) : ""}`,
      );
    }
    if (FLAGS[name as keyof typeof FLAGS].type === "boolean") {
      if (value !== undefined) fail("usage", `${rawName} takes no value.`);
    } else if (!value?.replace(/[,\s]/g, "") || (!inlineValue && value.startsWith("-"))) {
      fail("usage", `${rawName} needs a value.`);
    }
  }
  const flags = values as Flags;
  const entry = flags.allow?.flatMap(splitPatterns).find((each) => !isAllowEntry(each));
  if (entry !== undefined) {
    fail("usage", `--allow takes CODE or CODE:PATH, as in refinement:Order.total, not "${entry}".`);
  }
  const timeout = flags["load-timeout"];
  if (timeout !== undefined && !(Number(timeout) > 0)) {
    fail("usage", `--load-timeout takes a number of seconds above 0, not "${timeout}".`);
  }
  const [command, ...inputs] = positionals;
  // An unset shell variable would otherwise stand for the whole working folder.
  if (inputs.includes("")) fail("usage", "An input is empty.");
  if (command === "help") return { inputs: [], flags: { ...flags, help: true } };
  if (command !== undefined && !Object.hasOwn(COMMANDS, command)) {
    const names = Object.keys(COMMANDS);
    fail(
      "usage",
      `There is no command "${command}".${suggest(command, names) || ` The commands are ${names.join(", ")}.`}`,
    );
  }
  return { command: command as Arguments["command"], inputs, flags };
}
