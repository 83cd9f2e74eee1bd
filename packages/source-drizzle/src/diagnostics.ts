import type { Diagnostic } from "@x/core";

const kinds = {
  "drizzle-unknown-column": {
    severity: "warning",
    inexact: true,
    hint: "Give it a Zod schema in the drizzle option `columns`, or `customTypes`.",
  },
  "drizzle-unknown-name": {
    severity: "error",
    hint: "Name a table as SQL does, with its schema in front unless that is the default one.",
  },
  "duplicate-name": {
    severity: "error",
    hint: "Give one of them another name in the drizzle option `names`.",
  },
  "invalid-schema": {
    severity: "error",
    hint: "Mend it where it is defined, or leave it out with --only.",
  },
  "name-taken": {
    severity: "warning",
    hint: "Choose a name for one of them in the drizzle option `names`.",
  },
  "no-schemas": {
    severity: "error",
    hint: "Export tables, views or enums at the top level, as drizzle-kit needs them.",
  },
} as const;

export function diagnostic(
  code: keyof typeof kinds,
  message: string,
  { path, file }: Pick<Diagnostic, "path" | "file"> = {},
): Diagnostic {
  return { code, message, ...kinds[code], ...(path && { path }), ...(file && { file }) };
}
