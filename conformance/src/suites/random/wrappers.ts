// What can follow a schema: wrappers, pipes and checks, in any order.

import fc from "fast-check";
import type { Dialect } from "../dialect.js";
import { checkOptions, type Kind, ofKind, type Part, withOptions } from "./leaves.js";

type Step = (part: Part) => fc.Arbitrary<Part>;

/** Zod 4's checks as functions, which `.check()` takes on any schema. */
const CHECKS: Readonly<Record<Kind, readonly string[]>> = {
  string: [
    ...["minLength(1)", "maxLength(3)", "length(2)", "regex(/^[a-z]*$/)", 'startsWith("a")'],
    ...["trim()", "toLowerCase()", "email()"],
  ],
  number: ["positive()", "gte(2)", "lt(7.5)", "multipleOf(2)", "int()", "lte(Infinity)"],
  bigint: ["gt(0n)", "lte(6n)", "multipleOf(2n)"],
  date: ["gte(new Date(0))", "lt(new Date(1e12))"],
  array: ["minLength(1)", "maxLength(1)", "length(2)"],
  set: ["minSize(1)", "maxSize(1)"],
};

function followedBy(part: Part, call: string): Part {
  return { ...part, source: `${part.source}.${call}` };
}

function method(call: string): Step {
  return (part) => fc.constant(followedBy(part, call));
}

function supplying(name: string): Step {
  return (part) =>
    fc.constant(part.value === undefined ? part : followedBy(part, `${name}(${part.value})`));
}

const WRAPPERS: readonly Step[] = [
  ...["optional()", "optional()", "nullable()", "exactOptional()", "nonoptional()"].map(method),
  ...["default", "default", "prefault", "catch"].map(supplying),
  (part) => fc.constant({ ...followedBy(part, "nullish()"), value: "null" }),
  (part) => fc.constant({ ...part, source: `z.lazy(() => ${part.source})` }),
  // JavaScript cannot freeze bytes.
  (part) => fc.constant(part.source.includes("Uint8Array") ? part : followedBy(part, "readonly()")),
];

/** These throw on null and undefined. */
const NEED_A_VALUE = /^(?:trim|toLowerCase|startsWith|multipleOf)/;

const check: Step = (part) => {
  if (part.kind === undefined) return fc.constant(part);
  const mayLackValue = /optional|null/i.test(part.source);
  const calls = CHECKS[part.kind].filter((call) => !(mayLackValue && NEED_A_VALUE.test(call)));
  return fc
    .tuple(fc.constantFrom(...calls), checkOptions)
    .map((pair) => followedBy(part, `check(z.${withOptions(...pair)})`));
};

const pipe: Step = (part) =>
  part.kind === undefined
    ? fc.constant(part)
    : withSteps(ofKind[part.kind], WRAPPERS, [0, 0, 0, 1]).map(({ source }) =>
        followedBy(part, `pipe(${source})`),
      );

const openPipe: Step = (part) =>
  fc.constantFrom(followedBy(part, "pipe(z.unknown())"), {
    ...part,
    source: `z.unknown().pipe(${part.source})`,
  });

function withSteps(
  part: fc.Arbitrary<Part>,
  steps: readonly Step[],
  counts: readonly number[],
): fc.Arbitrary<Part> {
  const step = fc.constantFrom(...steps);
  const grow = (each: fc.Arbitrary<Part>, count: number): fc.Arbitrary<Part> =>
    count === 0 ? each : fc.tuple(grow(each, count - 1), step).chain(([inner, add]) => add(inner));
  return fc.oneof(...counts.map((count) => grow(part, count)));
}

/** The schemas, half of them followed by up to four steps. */
export function wrapped(part: fc.Arbitrary<Part>, has: Dialect["has"]): fc.Arbitrary<Part> {
  const checks = has(".check") ? [check, check] : [];
  const steps = [...WRAPPERS, ...checks, pipe, pipe, openPipe];
  return withSteps(part, steps, [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4]);
}
