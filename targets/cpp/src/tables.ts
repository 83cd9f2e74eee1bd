import type { PatternCheck } from "@x/core";
import {
  type Automaton,
  type CodeWriter,
  caseMapping,
  commentLines,
  compilePattern,
  NameScope,
  snakeCase,
} from "@x/kit";
import { commentLine, LINE_WIDTH, stringLiteral } from "./syntax.js";

interface Table {
  readonly type: string;
  readonly name: string;
  readonly comment: string;
  writeBody(out: CodeWriter): void;
}

/** The functions that hold one file's patterns and case mappings, each once. */
export class Tables {
  readonly #tables = new Map<string, Table>();
  readonly #names = new NameScope();

  /** `namespace` keeps them apart from those of every other file. */
  constructor(
    readonly namespace: string,
    readonly includes: Set<string>,
  ) {}

  pattern({ pattern, format }: PatternCheck): string {
    const shown = `/${pattern.source}/${pattern.flags}`;
    return this.#use(`${format}\n${shown}`, "pattern", () => {
      const compiled = compilePattern(pattern);
      if ("unsupported" in compiled) throw new Error(`The pattern ${shown} was not lowered.`);
      const expected = format
        ? `a valid ${format}`
        : `a string that matches ${abridge(shown, 200)}`;
      return {
        type: "Pattern",
        name: [...(format && /^[a-z]/i.test(format) ? [snakeCase(format)] : []), "pattern"].join(
          "_",
        ),
        comment: abridge(shown, LINE_WIDTH - 4),
        writeBody: (out) => writePattern(out, compiled.automata, expected),
      };
    });
  }

  letterCase(method: "toLowerCase" | "toUpperCase"): string {
    return this.#use(method, "letter_case", () => ({
      type: "CaseMapping",
      name: snakeCase(method),
      comment: `String.prototype.${method}`,
      writeBody: (out) => writeCaseMapping(out, method),
    }));
  }

  #use(key: string, header: string, create: () => Table): string {
    let table = this.#tables.get(key);
    if (!table) {
      const created = create();
      table = { ...created, name: this.#names.claim(created.name) };
      this.#tables.set(key, table);
      this.includes.add(header);
    }
    return `${this.namespace}::${table.name}()`;
  }

  /** Declared before the codecs and defined after them, to keep the numbers out of the way. */
  declare(out: CodeWriter): void {
    this.#each(out, ({ type, name }) => out.line(`inline ${type} ${name}();`));
  }

  define(out: CodeWriter): void {
    this.#each(out, ({ type, name, comment, writeBody }) => {
      out.blank().line(commentLine("//", commentLines(comment).join(" ")));
      out.block(`inline ${type} ${name}() {`, () => writeBody(out)).blank();
    });
  }

  #each(out: CodeWriter, write: (table: Table) => void): void {
    if (this.#tables.size === 0) return;
    out.blank().line(`namespace ${this.namespace} {`);
    for (const table of this.#tables.values()) write(table);
    out.line(`}  // namespace ${this.namespace}`).blank();
  }
}

function abridge(text: string, limit: number): string {
  const chars = [...text];
  return chars.length > limit ? `${chars.slice(0, limit - 3).join("")}...` : text;
}

function writePattern(out: CodeWriter, automata: readonly Automaton[], expected: string): void {
  const built = automata.map(({ starts, classes, classCount, transitions, accepting }, i) => {
    const suffix = automata.length > 1 ? String(i + 1) : "";
    const states = accepting.flatMap((accepts, state) => [
      Number(accepts),
      ...transitions.slice(state * classCount, (state + 1) * classCount),
    ]);
    writeArray(out, `std::uint32_t starts${suffix}`, starts);
    writeArray(out, `std::uint16_t classes${suffix}`, classes);
    writeArray(out, `std::uint16_t states${suffix}`, states);
    return `{starts${suffix}, classes${suffix}, ${classCount}, states${suffix}}`;
  });
  writeArray(out, "Automaton automata", built);
  out.line(`return {${stringLiteral(expected)}, automata};`);
}

function writeCaseMapping(out: CodeWriter, method: "toLowerCase" | "toUpperCase"): void {
  const { runs, expansions, finalSigma } = caseMapping(method);
  writeArray(
    out,
    "CaseMapping::Run runs",
    runs.map(({ first, last, step, delta }) => `{${first}, ${last}, ${step}, ${delta}}`),
  );
  writeArray(
    out,
    "CaseMapping::Expansion expansions",
    expansions.map(({ from, to }) => `{${from}, ${stringLiteral(String.fromCodePoint(...to))}}`),
  );
  for (const [name, ranges] of Object.entries(finalSigma ?? {})) {
    const flips = ranges.flatMap(([first, last]) => [first, last + 1]);
    writeArray(out, `std::uint32_t ${name}`, flips);
  }
  out.line(`return {runs, expansions, ${finalSigma ? "cased, ignorable" : "{}, {}"}};`);
}

/** Fills each line. */
function writeArray(out: CodeWriter, declarator: string, items: readonly unknown[]): void {
  const open = `static const ${declarator}[] = {`;
  const text = items.join(", ");
  if (out.column + open.length + text.length + 2 <= LINE_WIDTH) {
    out.line(`${open}${text}};`);
    return;
  }
  const fill = (): void => {
    let line = "";
    for (const item of items) {
      const next = `${item},`;
      if (line !== "" && out.column + line.length + next.length >= LINE_WIDTH) {
        out.line(line);
        line = "";
      }
      line += line === "" ? next : ` ${next}`;
    }
    out.line(line);
  };
  out.block(open, fill, "};");
}
