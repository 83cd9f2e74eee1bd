import { caseMapping } from "@x/kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "./support.js";

function changeCase(mapping, text) {
  const codes = Array.from(text, (char) => char.codePointAt(0));
  const within = (ranges, code) => ranges.some(([first, last]) => first <= code && code <= last);
  const meetsCased = (side) => {
    const { cased, ignorable } = mapping.finalSigma;
    return within(
      cased,
      side.find((code) => !within(ignorable, code)),
    );
  };
  const changed = codes.flatMap((code, i) => {
    if (code === 0x3a3 && mapping.finalSigma) {
      return meetsCased(codes.slice(0, i).reverse()) && !meetsCased(codes.slice(i + 1))
        ? 0x3c2
        : 0x3c3;
    }
    const run = mapping.runs.find(({ first, last }) => first <= code && code <= last);
    const delta = run && (code - run.first) % run.step === 0 ? run.delta : 0;
    return mapping.expansions.find(({ from }) => from === code)?.to ?? code + delta;
  });
  return String.fromCodePoint(...changed);
}

test.each(["toLowerCase", "toUpperCase"])(
  "%s maps every code point as the engine does",
  (method) => {
    const mapping = caseMapping(method);
    const listed = new Map(
      mapping.expansions.map(({ from, to }) => [from, String.fromCodePoint(...to)]),
    );
    for (const { first, last, step, delta } of mapping.runs) {
      for (let code = first; code <= last; code += step) {
        listed.set(code, String.fromCodePoint(code + delta));
      }
    }
    const wrong = [];
    for (let code = 0; code <= 0x10ffff; code++) {
      const char = String.fromCodePoint(code);
      if ((listed.get(code) ?? char) !== char[method]()) wrong.push(code);
    }
    expect(wrong).toEqual([]);
    expect(mapping.runs.length).toBeLessThan(250);
    expect(mapping.runs.filter((run, i) => run.first <= mapping.runs[i - 1]?.last)).toEqual([]);
  },
);

test.each(["toLowerCase", "toUpperCase"])("%s is exact around a sigma", (method) => {
  const text = fc.string({ unit: fc.constantFrom(..."ΣΣΣσaA1 .'\u0301\u02b0\u0345İßĀā𐐀") });
  const agrees = (each) => changeCase(caseMapping(method), each) === each[method]();
  fc.assert(fc.property(text, agrees), runs(1000));
});
