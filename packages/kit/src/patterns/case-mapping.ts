import { caseSensitiveChars, propertySet, rangesOf } from "./unicode.js";

/** The code points `first`, `first + step`, … up to `last` each become themselves plus `delta`. */
export interface CaseRun {
  readonly first: number;
  readonly last: number;
  readonly step: 1 | 2;
  readonly delta: number;
}

export interface CaseMapping {
  /** In order, and no two overlap. */
  readonly runs: readonly CaseRun[];
  /** The code points that become two or three, in order. They take precedence over `runs`. */
  readonly expansions: readonly { readonly from: number; readonly to: readonly number[] }[];
  /**
   * For `toLowerCase`. U+03A3 becomes U+03C2, whatever `runs` says, when the nearest code point
   * before it that is not `ignorable` is `cased`, and the nearest one after it is not, or there is
   * none. Both lists hold the first and last code point of each range, in order.
   */
  readonly finalSigma?: {
    readonly cased: readonly (readonly [number, number])[];
    readonly ignorable: readonly (readonly [number, number])[];
  };
}

type Method = "toLowerCase" | "toUpperCase";

const mappings = new Map<Method, CaseMapping>();

/** All that is needed to change a string as the JavaScript method does. */
export function caseMapping(method: Method): CaseMapping {
  const mapping = mappings.get(method) ?? readMapping(method);
  mappings.set(method, mapping);
  return mapping;
}

function readMapping(method: Method): CaseMapping {
  const runs: CaseRun[] = [];
  const expansions: CaseMapping["expansions"][number][] = [];
  for (const from of caseSensitiveChars()) {
    const to = Array.from(String.fromCodePoint(from)[method](), (c) => c.codePointAt(0) as number);
    if (to.length > 1) expansions.push({ from, to });
    else if (to[0] !== from) extend(runs, from, (to[0] as number) - from);
  }
  if (method === "toUpperCase") return { runs, expansions };
  const cased = rangesOf(propertySet("\\p{Cased}"));
  const ignorable = rangesOf(propertySet("\\p{Case_Ignorable}"));
  return { runs, expansions, finalSigma: { cased, ignorable } };
}

function extend(runs: CaseRun[], char: number, delta: number): void {
  const run = runs.at(-1);
  const step = char - (run?.last ?? 0);
  const isRegular = step === run?.step || run?.first === run?.last;
  if (run?.delta === delta && (step === 1 || step === 2) && isRegular) {
    runs[runs.length - 1] = { ...run, last: char, step };
  } else {
    runs.push({ first: char, last: char, step: 1, delta });
  }
}
