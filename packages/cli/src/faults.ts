import type { Diagnostic } from "@x/core";

/** Mistakes in what was asked for, which end the command with status 2. */
const usageHints = {
  usage: "Run zodx --help for the commands and flags.",
  "invalid-config": "Mend the config. defineConfig() gives an editor its types.",
  "invalid-option": "Run zodx --help --target NAME, or --source NAME, for a plugin's options.",
  "missing-plugin": "Install it in this project.",
} as const;

const inputHints = {
  "circular-import":
    "Move what both need into a module of its own, or put off the use with a getter or z.lazy(() => …).",
  "damaged-record":
    "Restore it from version control. If you delete it, zodx forgets which old files to remove.",
  "duplicate-module": "Give their common folder as the input, or give one a `name` in the config.",
  "endless-schema":
    "Make the schema once and refer to it: const Node = z.object({ get kids() { return z.array(Node); } }).",
  "file-system": "Check the path, its permissions and the free space, and run again.",
  "foreign-file": "Move or delete it, or choose another output folder.",
  "invalid-plugin": "A plugin's default export is a function from options to the plugin.",
  "load-failed":
    "zodx runs each input to get its schemas. Give it environment variables with --env-file, and list modules that cannot run here in the config's stubs.",
  "missing-input": "An input is a file, a folder, a glob or a package specifier.",
  "newer-format": "Upgrade zodx. Nothing was changed.",
  "no-schemas": "Export at least one Zod schema, layer or service.",
  "old-zod": "Upgrade that copy of Zod to 3.23 or later.",
  "source-api": "Install versions of the source and of zodx that were made for each other.",
  "source-crash": "This is a fault in the source, not in your schemas. Report it to its authors.",
  "stub-value":
    "Move the value to a module that loads, or give stubs a file to load in this one's place.",
  "syntax-error": "Mend the file and run again.",
  "text-encoding": "Save the file as UTF-8.",
} as const;

const hints = { ...usageHints, ...inputHints };

type Details = Partial<Pick<Diagnostic, "file" | "hint" | "path" | "target">>;

export function problem(code: keyof typeof hints, message: string, details?: Details): Diagnostic {
  return { code, severity: "error", message, hint: hints[code], ...details };
}

/** Ends a run, for reasons that are the user's to mend. */
export class Fault extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join("\n"));
  }
}

export function fail(...description: Parameters<typeof problem>): never {
  throw new Fault([problem(...description)]);
}

export function failIfAny(problems: readonly Diagnostic[]): void {
  if (problems.length > 0) throw new Fault(problems);
}

/** What to tell the user of an exception. One that is a bug in zodx is thrown on. */
export function diagnosticsOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof Fault) return thrown.diagnostics;
  if (thrown instanceof Error && "syscall" in thrown) {
    return [problem("file-system", thrown.message)];
  }
  throw thrown;
}

export function isUsageError({ code }: Diagnostic): boolean {
  return Object.hasOwn(usageHints, code);
}

export function codeOf(thrown: unknown): unknown {
  return (thrown as { code?: unknown } | null | undefined)?.code;
}
