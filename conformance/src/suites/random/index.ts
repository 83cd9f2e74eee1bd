import fc from "fast-check";
import { Chance } from "../../documents/chance.js";
import { examplesOf } from "../../documents/examples.js";
import type { Case, Schema, Suite } from "../../suite.js";
import { type Ability, dialectOf, type ZodOptions } from "../dialect.js";
import { MAY_CLASH, SELF, schemaSource } from "./schemas.js";

export interface RandomOptions extends Pick<ZodOptions, "zod"> {
  /** The same seed gives the same schemas and documents. The default is 1. */
  readonly seed?: number;
  /** How many schemas. The default is 20. */
  readonly count?: number;
}

const EXAMPLES_PER_SCHEMA = 6;

/** What is written in a release that lacks something. */
const SUBSTITUTES: readonly (readonly [lacking: Ability, from: string | RegExp, to: string])[] = [
  [".exactOptional", ".exactOptional()", ".optional()"],
  [".nonoptional", ".nonoptional()", ".brand()"],
  [".prefault", ".prefault(", ".default("],
  [".lowercase", ".lowercase()", ".toLowerCase()"],
  ["z.xor", "z.xor(", "z.union("],
  ["z.looseRecord", "z.looseRecord(", "z.record("],
  ["z.hex", "z.hex()", "z.cuid2()"],
  ["z.templateLiteral", 'z.templateLiteral([z.int(), "px"])', 'z.string().endsWith("px")'],
  ["numbers as bounds of dates", /(?<=\.m(?:in|ax)\()(?:-0\.5|1e12 \+ 0\.5)/g, "new Date($&)"],
  ["getters beside a catchall", /return ([^;]*);(?=.*\.catchall\()/g, "return z.lazy(() => $1);"],
];

/** Random schemas, with documents derived from them. */
export function random({ seed = 1, count = 20, zod }: RandomOptions = {}): Suite {
  if (!Number.isSafeInteger(seed) || seed < 0 || !Number.isSafeInteger(count) || count < 1) {
    throw new RangeError(
      `Random schemas need a whole seed from 0 and a whole count from 1, not ${seed} and ${count}.`,
    );
  }
  const { z, has } = dialectOf({ zod });
  const substitutes = SUBSTITUTES.filter(([ability]) => !has(ability));
  const module = `random${seed}`;
  const cases = fc
    .sample(schemaSource(has), { seed, numRuns: count, unbiased: true })
    .map((text, i): Case => {
      const name = `Seed${seed}Case${i}`;
      const spelt = substitutes.reduce((all, [, from, to]) => all.replaceAll(from, to), text);
      const source = `const ${name} = ${spelt.replaceAll(SELF, name)};`;
      // Running the source makes sure that what a failure prints is what was tested.
      const schema: Schema = new Function("z", `${source} return ${name};`)(z);
      const samples = examplesOf(schema, EXAMPLES_PER_SCHEMA, new Chance(seed, name));
      return {
        name,
        feature: "random",
        module,
        exported: name,
        schema,
        samples,
        source,
        anyPath: source.includes(MAY_CLASH),
      };
    });
  const exports = Object.fromEntries(cases.map(({ name, schema }) => [name, schema]));
  return { name: `random (seed ${seed})`, modules: [{ name: module, exports }], cases };
}
