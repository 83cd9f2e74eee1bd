import fc from "fast-check";
import * as z from "zod";
import { Chance } from "../../documents/chance.js";
import { examplesOf } from "../../documents/examples.js";
import type { Case, Suite } from "../../suite.js";
import { MAY_CLASH, SELF, schemaSource } from "./schemas.js";

export interface RandomOptions {
  /** The same seed gives the same schemas and documents. The default is 1. */
  readonly seed?: number;
  /** How many schemas. The default is 20. */
  readonly count?: number;
}

const EXAMPLES_PER_SCHEMA = 6;

/** Random schemas, with documents derived from them. */
export function random({ seed = 1, count = 20 }: RandomOptions = {}): Suite {
  if (!Number.isSafeInteger(seed) || seed < 0 || !Number.isSafeInteger(count) || count < 1) {
    throw new RangeError(
      `Random schemas need a whole seed from 0 and a whole count from 1, not ${seed} and ${count}.`,
    );
  }
  const module = `random${seed}`;
  const cases = fc
    .sample(schemaSource, { seed, numRuns: count, unbiased: true })
    .map((text, i): Case => {
      const name = `Seed${seed}Case${i}`;
      const source = `const ${name} = ${text.replaceAll(SELF, name)};`;
      // Running the source makes sure that what a failure prints is what was tested.
      const schema: z.ZodType = new Function("z", `${source} return ${name};`)(z);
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
