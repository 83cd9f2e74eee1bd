import { readZod } from "@x/core";
import { compilePattern } from "@x/kit";
import fc from "fast-check";

/** `pnpm fuzz` sets the factor, and every run then has a new seed. */
const factor = Number(process.env.FUZZ ?? 0);

export function runs(count) {
  return factor ? { numRuns: count * factor } : { numRuns: count, seed: 20261221 };
}

export function automataOf(pattern) {
  const compiled = compilePattern({ source: pattern.source, flags: pattern.flags });
  if ("unsupported" in compiled) throw new Error(`/${pattern.source}/ ${compiled.unsupported}`);
  return compiled.automata;
}

/** The loop that a target emits. */
export function matches(pattern, text) {
  return automataOf(pattern).every(({ starts, classes, classCount, transitions, accepting }) => {
    let state = 1;
    for (const char of text) {
      const code = char.codePointAt(0);
      let [low, high] = [0, starts.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (starts[middle] <= code) low = middle;
        else high = middle;
      }
      state = transitions[state * classCount + classes[low]];
    }
    return accepting[state];
  });
}

export function modelOf(schema) {
  return readZod([{ name: "subject", exports: { Subject: schema } }]).model;
}

export function checksOf(model) {
  return model.modules[0].declarations[0].type.checks;
}

/** A sample with a few pieces put in, taken out or swapped. */
export function nearby(samples, pieces) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...pieces));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, removed, piece]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + removed);
      }, sample),
    );
}
