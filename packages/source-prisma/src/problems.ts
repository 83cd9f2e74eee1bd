import type { Diagnostic } from "@x/core";

export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** `User`, or `User.email`. */
  readonly path?: string;
}

const hints = {
  "invalid-annotation": 'Write it as /// @zod.string.min(3, { message: "Too short" }).',
  "invalid-attribute": "Mend the attribute in the ZModel file.",
  "invalid-database-schema": "Mend the schema. The ORM cannot load it either.",
  "invalid-option": "Mend the option, in the schema's block or where the source is set up.",
  "missing-import": `Add @zod.import(["import { name } from '../rules.js'"]), or use the option "imports".`,
  "missing-package": "Install it: npm install --save-dev @zenstackhq/language@3.7.1",
  "no-schemas": "Give all the files of the schema, or their folder.",
  "text-encoding": "Save the file as UTF-8.",
  "unknown-export": "Give the name of a model or an enum.",
  "unreadable-schema": "Check the path and its permissions.",
  "unsupported-attribute": "Say it with @regex or @@validate, or refine the generated schema.",
  "unsupported-column": "Read it with a raw query, and extend the generated schema by hand.",
} as const;

type Code = keyof typeof hints;

/** Collects the mistakes of one run. */
export class Problems {
  #found: Diagnostic[] = [];

  get diagnostics(): Diagnostic[] {
    // An inherited field is read once for each model that has it.
    const seen = new Set<string>();
    return this.#found.filter(({ file = "", path, message }) => {
      const key = JSON.stringify([file, /:\d+$/.test(file) || path, message]);
      return !seen.has(key) && seen.add(key);
    });
  }

  /** Drops what has been found in these models and enums. */
  forget(names: ReadonlySet<string>): void {
    this.#found = this.#found.filter(({ path = "" }) => !names.has(path.replace(/\..*/, "")));
  }

  error(code: Code, place: Place, message: string, hint?: string): void {
    this.#add("error", code, place, message, hint);
  }

  warning(code: Code, place: Place, message: string, hint?: string): void {
    this.#add("warning", code, place, message, hint);
  }

  #add(
    severity: Diagnostic["severity"],
    code: Code,
    { file, line, path }: Place,
    message: string,
    hint: string = hints[code],
  ): void {
    const where = file && { file: line === undefined ? file : `${file}:${line}` };
    this.#found.push({ code, severity, message, hint, ...(path && { path }), ...where });
  }
}
