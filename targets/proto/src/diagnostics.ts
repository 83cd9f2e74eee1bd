import type { Diagnostic } from "@x/core";

const kinds = {
  "invalid-meta": {
    severity: "error",
    hint: 'The settings are .meta({ proto: { field: 7, type: "sint32" } }).',
  },
  "invalid-service": { severity: "error", hint: "Rename one of the two methods." },
  "proto-pin": {
    severity: "error",
    hint: "Pin another number, or remove the pin to get the next free one. A rename needs no pin, but .meta({ renamedFrom }).",
  },
  "proto-lock": {
    severity: "error",
    hint: "Mend the lock or restore it from version control. The option fresh starts over, and breaks deployed clients.",
  },
  "proto-adopt": {
    severity: "error",
    hint: "Mend the file or move it out of the output folder. The option fresh ignores it, and breaks deployed clients.",
  },
  "proto-not-adopted": {
    severity: "warning",
    hint: "If one of the new types is this one, restore the old files, remove the new lock, give both the same name and run again.",
  },
  "proto-renumbered": {
    severity: "warning",
    hint: "Old and new peers will not see each other's value here. If they must, keep the old field and add a new one, or keep the old type with .meta({ proto: { type } }).",
  },
  "proto-name-changed": {
    severity: "warning",
    hint: "Code that uses its stubs in other languages needs the new name. To keep the old one, restore the lock and the files, and leave that language out of stubLanguages.",
  },
  "proto-stubs": {
    severity: "warning",
    hint: "Use a current protoc, or rename it with .meta({ renamedFrom }). To silence this, leave the language out of stubLanguages.",
  },
  "proto-loss": {
    severity: "warning",
    inexact: true,
    hint: "Narrow the schema, or drop the option or the .meta({ proto }) setting that asks for this.",
  },
  "proto-unchecked": {
    severity: "warning",
    inexact: true,
    hint: "Check it in the receiving code. The TypeScript runtime already does.",
  },
} as const satisfies Record<string, Omit<Diagnostic, "code" | "message">>;

/** Collects diagnostics, each once. */
export class Report {
  readonly #found = new Map<string, Diagnostic>();

  add(
    code: keyof typeof kinds,
    message: string,
    place: Partial<Pick<Diagnostic, "path" | "file" | "hint">>,
  ): void {
    this.include({ code, message, ...kinds[code], ...place });
  }

  include(diagnostic: Diagnostic): void {
    this.#found.set(JSON.stringify(diagnostic), diagnostic);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()];
  }
}
