import fc from "fast-check";
import type { Dialect } from "../dialect.js";
import { leaf, type Part, recordKey, twoOfAKind, weighted } from "./leaves.js";
import { wrapped } from "./wrappers.js";

/** Stands for the name of the schema that is being defined. */
export const SELF = "$self";

/** Joins the sides of an intersection that both look at some key. */
export const MAY_CLASH = ".and(";

const MAX_DEPTH = 3;
/** The plain keys come often, so that the members of unions and intersections overlap. */
const key = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom("a", "b", "c", "d") },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      "A",
      "a_b",
      "aB",
      "a-b",
      "class",
      "type",
      "value",
      "",
      "2x",
      "名",
      'q"\\',
    ),
  },
);

const recursiveField = fc.constantFrom(
  ...[
    `${SELF}.optional()`,
    `${SELF}.nullable()`,
    `z.array(${SELF})`,
    `z.record(z.string(), ${SELF})`,
  ],
  `z.union([z.int(), ${SELF}]).optional()`,
);

/** The fields of an object, as source. */
function fields(part: fc.Arbitrary<Part>): fc.Arbitrary<string[]> {
  const own = fc.uniqueArray(fc.tuple(key, part), { maxLength: 4, selector: ([name]) => name });
  const recursive = fc.oneof(
    { weight: 11, arbitrary: fc.constant<string[]>([]) },
    { weight: 1, arbitrary: recursiveField.map((each) => [`get next() { return ${each}; }`]) },
  );
  return fc
    .tuple(own, recursive)
    .map(([all, more]) => [
      ...all.map(([name, { source }]) => `${JSON.stringify(name)}: ${source}`),
      ...more,
    ]);
}

function object(part: fc.Arbitrary<Part>, first: readonly string[] = []): fc.Arbitrary<string> {
  return fc
    .tuple(fields(part), fc.constantFrom("", "", "", "", "strict", "loose", "catchall"), leaf)
    .map(([own, policy, rest]) => {
      const shape = `{ ${[...first, ...own].join(", ")} }`;
      if (policy === "catchall") return `z.object(${shape}).catchall(${rest.source})`;
      return policy ? `z.${policy}Object(${shape})` : `z.object(${shape})`;
    });
}

/** What follows the literal of a tag. `$` is the first of its values. */
const tagWrapper = weighted(
  [6, ""],
  [3, ".optional()", ".nullable()", ".default($)", ".catch($)", ".catch($)"],
  [1, ".prefault($)", ".readonly()", ".optional().catch($)", ".catch($).optional()"],
);

function tagged(part: fc.Arbitrary<Part>): fc.Arbitrary<string> {
  const tags = fc.constantFrom(
    [['"x"'], ['"y"']],
    [['"x"'], ['"y"', '"z"'], ['"X"']],
    [["true"], ["false"]],
    [["1"], ['"1"']],
  );
  const members = fc
    .tuple(tags, fc.array(tagWrapper, { minLength: 3, maxLength: 3 }))
    .chain(([all, wrappers]) => {
      // Zod refuses two members that both have null, or both undefined, among their tags.
      const isShared = (wrapper: string, i: number): boolean =>
        [/null/, /optional|fault/].some(
          (kind) => kind.test(wrapper) && wrappers.slice(0, i).some((each) => kind.test(each)),
        );
      const own = wrappers.map((wrapper, i) => (isShared(wrapper, i) ? "" : wrapper));
      return fc.tuple(
        ...all.map((values, i) => {
          const wrapper = own[i]?.replace("$", String(values[0]));
          return object(part, [`tag: z.literal([${values.join(", ")}])${wrapper}`]);
        }),
      );
    });
  return members.chain((all) =>
    fc.constantFrom(
      `z.union([${all.join(", ")}])`,
      `z.discriminatedUnion("tag", [${all.join(", ")}])`,
      `z.discriminatedUnion("tag", [${all.join(", ")}], { unionFallback: true })`,
    ),
  );
}

function intersection(left: string, right: string): string {
  const keys: string[] = left.match(/"[^"]*": |tag: |next\(/g) ?? [];
  const mayClash =
    keys.some((each) => right.includes(each)) || /loose|catchall|\\"/.test(left + right);
  return mayClash ? `${left}${MAY_CLASH}${right})` : `z.intersection(${left}, ${right})`;
}

function list(part: fc.Arbitrary<Part>, minLength: number): fc.Arbitrary<string> {
  return fc
    .array(part, { minLength, maxLength: 3 })
    .map((parts) => `[${parts.map(({ source }) => source).join(", ")}]`);
}

function composite(inner: fc.Arbitrary<Part>, has: Dialect["has"]): fc.Arbitrary<Part> {
  const part = wrapped(inner, has);
  const size = weighted(
    [10, ""],
    [9, ".min(1)", ".max(1)", ".min(1).max(2)"],
    [1, ".max(1.5)", ".min(0.5)", ".max(Infinity)", ".max(2, { abort: true })"],
  );
  const bare = (source: string): Part => ({ source });
  const member = fc.oneof(part, object(part).map(bare));
  const union = fc
    .tuple(fc.constantFrom("union", "union", "union", "xor"), list(member, 2))
    .map(([call, members]) => `z.${call}(${members})`);
  const side = fc.oneof(
    { weight: 4, arbitrary: object(wrapped(leaf, has)) },
    { weight: 1, arbitrary: tagged(leaf) },
  );
  const array = fc.tuple(part, size).map(
    ([item, check]): Part => ({
      source: `z.array(${item.source})${check}`,
      value: "[]",
      kind: "array",
    }),
  );
  const set = fc.tuple(part, size).map(
    ([item, check]): Part => ({
      source: `z.set(${item.source})${check}`,
      value: "new Set()",
      kind: "set",
    }),
  );
  const map = fc
    .tuple(leaf, part, size)
    .map(([k, v, check]) =>
      bare(`z.map(${k.source}, ${v.source})${has("map sizes") ? check : ""}`),
    );
  const tuple = fc
    .tuple(list(part, 0), fc.option(leaf, { freq: 2 }))
    .map(([items, rest]) => bare(`z.tuple(${items}${rest ? `, ${rest.source}` : ""})`));
  const record = fc
    .tuple(
      fc.constantFrom("record", "record", "record", "partialRecord", "looseRecord"),
      recordKey,
      part,
    )
    .map(([call, k, v]) => bare(`z.${call}(${k}, ${v.source})`));
  // These keep their kind, so that checks and pipes can follow them.
  const alike = twoOfAKind.chain(([a, b]) =>
    fc
      .constantFrom(
        `${a.source}${MAY_CLASH}${b.source})`,
        `${a.source}.or(${b.source})`,
        `${a.source}.pipe(${b.source})`,
      )
      .map((source): Part => ({ ...a, source })),
  );
  return fc.oneof(
    { weight: 6, arbitrary: object(part).map(bare) },
    { weight: 3, arbitrary: array },
    { weight: 3, arbitrary: union.map(bare) },
    { weight: 2, arbitrary: tagged(part).map(bare) },
    { weight: 2, arbitrary: fc.tuple(side, side).map(([a, b]) => bare(intersection(a, b))) },
    { weight: 3, arbitrary: alike },
    { weight: 2, arbitrary: tuple },
    { weight: 2, arbitrary: record },
    { weight: 1, arbitrary: set },
    { weight: 1, arbitrary: map },
  );
}

function upTo(depth: number, has: Dialect["has"]): fc.Arbitrary<Part> {
  if (depth === 0) return leaf;
  return fc.oneof(
    { weight: 2, arbitrary: leaf },
    { weight: 1, arbitrary: composite(upTo(depth - 1, has), has) },
  );
}

/** A Zod expression. It may refer to itself as `SELF`. */
export function schemaSource(has: Dialect["has"]): fc.Arbitrary<string> {
  const root = composite(upTo(MAX_DEPTH - 1, has), has);
  return fc.oneof(root, root, root, wrapped(root, has)).map(({ source }) => source);
}
