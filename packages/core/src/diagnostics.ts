export interface Diagnostic {
  /** A stable name for this kind of problem, in kebab-case. */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** What to do about it. */
  readonly hint: string;
  /** The schema path, such as `Order.items[].price`. */
  readonly path?: string;
  /** The input file, with `:line` where that is known. */
  readonly file?: string;
  /** The target that reported it. */
  readonly target?: string;
  /** Generated code may disagree with Zod here. `exact` turns such a warning into an error. */
  readonly inexact?: true;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

const errorHints = {
  "ambiguous-name": 'Put the module in front of the name, as in "billing/invoice.Status".',
  "duplicate-name": "Give one of them another name or another .meta({ id }).",
  "duplicate-module": "Give each input and each layer a file name of its own.",
  "duplicate-target": "List each target once, and run again for other options.",
  "endless-schema":
    "Make the schema once and refer to it: const Node = z.object({ get kids() { return z.array(Node); } }).",
  "invalid-schema": "Zod cannot parse with this schema either. Mend it where it is defined.",
  "invalid-service":
    "A service is an object of z.function({ input, output }), or { name, methods: [{ name, request, response }] }.",
  "layer-dependency": "List the type in the inner layer, or move the use to the outer one.",
  "no-schemas": "Export at least one Zod schema, layer or service.",
  "target-api": "Install versions of the target and of zodx that were made for each other.",
  "target-crash": "This is a fault in the target, not in your schemas. Report it to its authors.",
  "target-path":
    "This is a fault in the target, or a module's name leads out of the output folder.",
  "too-large":
    "Export the inner schemas, or give them a .meta({ id }), to make separate types of them.",
  "undefined-schema":
    "This is usually a circular import. Refer to the schema through a getter or z.lazy(() => …).",
  "unknown-export": "Give the name of an exported schema, layer or service.",
} as const;

export type ErrorCode = keyof typeof errorHints;

export function errorDiagnostic(code: ErrorCode, message: string, path?: string): Diagnostic {
  return { code, severity: "error", message, hint: errorHints[code], ...(path && { path }) };
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
