import { approximate, type Model, type Pattern, type ReadResult, type StringCheck } from "@x/core";
import { type Automaton, type CodeWriter, camelCase, compilePattern, lowerChecks } from "@x/kit";
import { jsDoc } from "./comments.js";
import { type Code, list, prefixed, writeCode } from "./layout.js";
import type { FileScope } from "./scope.js";
import { objectLiteral } from "./syntax.js";

export function showPattern({ source, flags }: Pattern): string {
  return `/${source}/${flags}`;
}

/** Removes the patterns that have no table, and reports them. */
export function dropUnsupportedPatterns(original: Model): ReadResult {
  const lowered = lowerChecks(original, { keep: ["url", "jwt"] });
  const { model, diagnostics } = approximate(lowered.model, (type) => {
    if (type.kind !== "string") return undefined;
    const rules: string[] = [];
    const checks = type.checks.map((check): StringCheck => {
      if (check.kind !== "url") return check;
      const kept = { ...check };
      for (const part of ["protocol", "hostname"] as const) {
        const pattern = check[part];
        const compiled = pattern && compilePattern(pattern);
        if (!pattern || !compiled || "automata" in compiled) continue;
        rules.push(`the ${part} ${showPattern(pattern)}, which ${compiled.unsupported}`);
        delete kept[part];
      }
      return kept;
    });
    return rules.length > 0 ? { type: { ...type, checks }, rules } : undefined;
  });
  return { model, diagnostics: [...lowered.diagnostics, ...diagnostics] };
}

/** The tables of one file. They are functions, so that they can stand at its end. */
export class PatternTables {
  readonly #file: FileScope;
  readonly #patterns = new Map<string, Pattern>();

  constructor(file: FileScope) {
    this.#file = file;
  }

  nameOf(pattern: Pattern, purpose = ""): string {
    const wanted = camelCase(`${purpose} pattern`).replace(/^\d/, "_$&");
    const name = this.#file.helper(`pattern ${showPattern(pattern)}`, wanted);
    this.#patterns.set(name, pattern);
    return name;
  }

  write(out: CodeWriter): void {
    for (const [name, pattern] of this.#patterns) {
      const { automata } = compilePattern(pattern) as { automata: readonly Automaton[] };
      const flags = pattern.flags && ` with the flags ${pattern.flags}`;
      out.lines(
        jsDoc({ description: `Matches \`${pattern.source}\`${flags}.` }, this.#file.settings),
      );
      out.block(`function ${name}(): ${this.#file.support}.Automaton[] {`, () =>
        writeCode(out, prefixed("return ", list("[", automata.map(table), "]")), ";"),
      );
      out.blank();
    }
  }
}

function table({ starts, classes, classCount, transitions, accepting }: Automaton): Code {
  const numbers = (values: readonly number[]): Code => list("[", values.map(String), "]");
  return objectLiteral([
    ["starts", numbers(starts)],
    ["classes", numbers(classes)],
    ["classCount", String(classCount)],
    ["transitions", numbers(transitions)],
    ["accepting", numbers(accepting.flatMap((accepts, state) => (accepts ? [state] : [])))],
  ]);
}
