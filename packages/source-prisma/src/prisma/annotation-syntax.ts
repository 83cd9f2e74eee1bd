import type { Argument } from "../rules/calls.js";
import { parseArguments } from "./javascript.js";

/** One `.name` or `.name(…)` of an annotation. */
export interface Step {
  readonly name: string;
  readonly args?: readonly Argument[];
}

export type Annotation = readonly Step[];

export type Report = (message: string, hint?: string) => void;

/** `@Zod.string.` or `@zod string.`, which would otherwise pass for prose. */
const MISSPELT_START =
  /(?<![\w`])(?!@zod\.\w)@[zZ][oO][dD]\W{1,2}(string|number|bigint|date|custom|import)(?=\(|\.\w)/;

/** Takes the `@zod.…` annotations out of a comment. The rest is its description. */
export function splitComment(
  comment: string | undefined,
  report: Report,
): { description?: string; annotations: Annotation[] } {
  const annotations: Annotation[] = [];
  let prose = "";
  let rest = comment ?? "";
  const misspelt = MISSPELT_START.exec(rest);
  if (misspelt) {
    report(`"${misspelt[0]}" is not an annotation. Did you mean "@zod.${misspelt[1]}"?`);
  }
  for (let found = findStart(rest); found >= 0; found = findStart(rest)) {
    const { steps, end } = readSteps(rest, found + "@zod".length, report);
    if (steps) annotations.push(steps);
    prose += rest.slice(0, found).replace(/[ \t]+$/, "");
    rest = rest.slice(end);
    // A line that held only the annotation goes with it.
    if (/(?:^|\n)$/.test(prose)) rest = rest.replace(/^[ \t]*\n?/, "");
  }
  return { description: (prose + rest).trim() || undefined, annotations };
}

/** An address such as `team@zod.dev` is not an annotation. */
function findStart(text: string): number {
  return text.search(/(?<![\w`])@zod\.[A-Za-z]/);
}

function readSteps(text: string, start: number, report: Report): { steps?: Step[]; end: number } {
  const steps: Step[] = [];
  // After a space, only a call goes on with the chain: ".env" is prose.
  const next = /(?:\s*\n\s*|[ \t]+(?=\.\w+\())?\.([A-Za-z_]\w*)/y;
  let end = start;
  for (;;) {
    next.lastIndex = end;
    const name = next.exec(text)?.[1];
    if (name === undefined) {
      const stray = /^(?:[,;] ?|\.[. ])?([a-z]\w*)\(/.exec(text.slice(end))?.[1];
      if (stray) report(`${stray}() must follow a dot. Did you mean ".${stray}()"?`);
      return { steps, end };
    }
    end = next.lastIndex;
    if (text[end] !== "(") {
      steps.push({ name });
      continue;
    }
    const list = parseArguments(text, end);
    if (!list) {
      report(
        `The arguments of .${name}() are not valid JavaScript.`,
        "Look for a bracket or a quote that is not closed.",
      );
      return { end: text.length };
    }
    steps.push({ name, args: list.args });
    end = list.end;
  }
}
