// The arithmetic and the decoders behind Zod's dialects, on far more values than the corpus has.
import { defineSuite } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import fc from "fast-check";
import * as newest from "zod";
import * as z3 from "zod-3.25";
import * as z43 from "zod-4.3";
import * as z44 from "zod-4.4";
import { cppDriver } from "../targets/cpp/test/driver.js";
import go from "../targets/go/test/driver.js";
import ts from "../targets/ts/test/driver.js";

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1, numRuns });

function multiples(z, step) {
  const whole = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeInteger());
  const values = fc.oneof(
    whole.map((n) => n * step),
    whole.map((n) => Number((n * step).toPrecision(12))),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    // Here toFixed meets ties.
    fc.integer({ min: 0, max: 4000 }).map((n) => 2 ** 50 + n / 4),
  );
  return [z.number().multipleOf(step), ...sample(values, 300)];
}

const textOf = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 9 });
const tokens = ["{}", '{"alg":"a"}', '{"alg":"a","typ":"x"}', '{"alg":"???>","typ":"JWT"}'].flatMap(
  (header) => ["base64", "base64url"].map((form) => `${Buffer.from(header).toString(form)}.a.b`),
);
const strict = z43.strictObject({ a: z43.null() });
const proto = JSON.parse('{"__proto__":1,"a":[{"__proto__":{}}]}');
const Json = newest.json();

const suite = defineSuite("dialects", {
  ...Object.fromEntries(
    Object.entries({ Digits: z3, Exponents: z43, Tight: z44 }).flatMap(([name, z]) =>
      [0.1, 0.3, 0.25, 3, 1e-7, 1.5e-9].map((step, i) => [`${name}${i}`, multiples(z, step)]),
    ),
  ),
  LenientBase64: [z43.base64(), ...sample(textOf("AAAAA=\n \f\v-"), 2000)],
  Tokens: [z3.string().jwt(), ...tokens],
  NestedStrict: [
    z43.object({ one: strict, all: z43.array(strict) }).and(z43.object({ b: z43.null() })),
    { one: { a: null, x: 1 }, all: [{ a: null, y: 1 }], b: null },
  ],
  JsonValues: [
    newest.object({ json: Json, all: newest.array(Json), open: newest.unknown() }),
    { json: proto, all: [proto], open: proto },
  ],
});

for (const driver of [ts, go, cppDriver("cpp")]) enrol(driver, { suites: [suite], changes: 0 });
