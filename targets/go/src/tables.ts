import type { PatternCheck } from "@x/core";
import { type CodeWriter, caseMapping, compilePattern } from "@x/kit";
import type { Place } from "./context.js";
import { quote } from "./syntax.js";

/** Tables are named after a type, so that files from separate runs can share a package. */
function table(
  { file, name }: Place,
  kind: string,
  source: unknown,
  write: (out: CodeWriter, variable: string) => void,
): string {
  const key = JSON.stringify(source);
  let variable = file.tableNames.get(key);
  if (variable === undefined) {
    variable = file.names.scope.claim(`zx${name}${kind}`);
    file.tableNames.set(key, variable);
    write(file.tables.blank(), variable);
  }
  return `&${variable}`;
}

function writeNumbers(out: CodeWriter, field: string, type: string, all: readonly number[]): void {
  const perLine = 24;
  if (all.length === 0) return;
  const write = (): void => {
    for (let i = 0; i < all.length; i += perLine) {
      out.line(`${all.slice(i, i + perLine).join(", ")},`);
    }
  };
  out.block(`${field}: []${type}{`, write, "},");
}

export function patternTable(place: Place, { pattern, format }: PatternCheck): string {
  return table(place, "Pattern", [pattern, format], (out, variable) => {
    const compiled = compilePattern(pattern);
    if ("unsupported" in compiled) throw new Error(`A pattern was not lowered: ${pattern.source}`);
    const expected = format
      ? `a string in the format ${format}`
      : `a match for /${pattern.source}/${pattern.flags}`;
    const head = `var ${variable} = zxPattern{expected: ${quote(expected)}, automata: []zxAutomaton{`;
    out.line(head).indented(() => {
      for (const { starts, classes, classCount, transitions, accepting } of compiled.automata) {
        const states = [...accepting.keys()].filter((state) => accepting[state]);
        out.line("{").indented(() => {
          out.line(`width: ${classCount},`);
          writeNumbers(out, "starts", "rune", starts);
          writeNumbers(out, "classes", "uint16", classes);
          writeNumbers(out, "transitions", "uint16", transitions);
          writeNumbers(out, "accepting", "uint16", states);
        });
        out.line("},");
      }
    });
    out.line("}}");
  });
}

export function casingTable(place: Place, method: "toLowerCase" | "toUpperCase"): string {
  return table(place, method === "toLowerCase" ? "Lower" : "Upper", method, (out, variable) => {
    const { runs, expansions, finalSigma } = caseMapping(method);
    const fields = {
      runs: runs.flatMap(({ first, last, step, delta }) => [first, last, step, delta]),
      expansions: expansions.flatMap(({ from, to }) => [from, ...to, 0].slice(0, 4)),
      cased: finalSigma?.cased.flat() ?? [],
      ignorable: finalSigma?.ignorable.flat() ?? [],
    };
    out.block(`var ${variable} = zxCasing{`, () => {
      for (const [field, all] of Object.entries(fields)) writeNumbers(out, field, "rune", all);
    });
  });
}
