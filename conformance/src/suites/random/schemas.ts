import fc from "fast-check";
import { leaf, type Part, recordKey, twoOfAKind } from "./leaves.js";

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

const WRAPPERS: readonly ((part: Part) => Part)[] = [
  ({ source, value }) => ({ source: `${source}.optional()`, value }),
  ({ source, value }) => ({ source: `${source}.optional()`, value }),
  ({ source, value }) => ({ source: `${source}.nullable()`, value }),
  ({ source }) => ({ source: `${source}.nullish()`, value: "null" }),
  ({ source, value }) => ({ source: `${source}.exactOptional()`, value }),
  ({ source, value }) => ({ source: `z.lazy(() => ${source})`, value }),
  // JavaScript cannot freeze bytes.
  (part) =>
    part.source.includes("Uint8Array") ? part : { ...part, source: `${part.source}.readonly()` },
  ({ source, value }) => ({ source: `${source}.nonoptional()`, value }),
  ...["default", "default", "prefault", "catch"].map(
    (method) =>
      (part: Part): Part =>
        part.value === undefined
          ? part
          : { ...part, source: `${part.source}.${method}(${part.value})` },
  ),
];

function wrapped(part: fc.Arbitrary<Part>): fc.Arbitrary<Part> {
  const wrappers = fc
    .constantFrom(0, 0, 0, 1, 1, 2)
    .chain((length) =>
      fc.array(fc.constantFrom(...WRAPPERS), { minLength: length, maxLength: length }),
    );
  return fc
    .tuple(part, wrappers)
    .map(([inner, all]) => all.reduce((each, wrap) => wrap(each), inner));
}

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

function tagged(part: fc.Arbitrary<Part>): fc.Arbitrary<string> {
  const tags = fc.constantFrom(
    ['"x"', '"y"'],
    ['"x"', '["y", "z"]', '"X"'],
    ["true", "false"],
    ["1", '"1"'],
  );
  const firstTag = fc.constantFrom("", "", "", ".optional()", ".nullable()");
  const members = fc
    .tuple(tags, firstTag)
    .chain(([all, suffix]) =>
      fc.tuple(
        ...all.map((tag, i) => object(part, [`tag: z.literal(${tag})${i === 0 ? suffix : ""}`])),
      ),
    );
  return fc
    .tuple(fc.constantFrom('z.discriminatedUnion("tag", ', "z.union("), members)
    .map(([call, all]) => `${call}[${all.join(", ")}])`);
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

function composite(inner: fc.Arbitrary<Part>, hasMapSizes: boolean): fc.Arbitrary<Part> {
  const part = wrapped(inner);
  const size = fc.constantFrom("", "", "", ".min(1)", ".max(1)", ".min(1).max(2)");
  const bare = (source: string): Part => ({ source });
  const member = fc.oneof(part, object(part).map(bare));
  const union = fc
    .tuple(fc.constantFrom("union", "union", "union", "xor"), list(member, 2))
    .map(([call, members]) => `z.${call}(${members})`);
  const side = fc.oneof(
    { weight: 4, arbitrary: object(wrapped(leaf)) },
    { weight: 1, arbitrary: tagged(leaf) },
  );
  const array = fc
    .tuple(part, size)
    .map(([item, check]) => ({ source: `z.array(${item.source})${check}`, value: "[]" }));
  const set = fc
    .tuple(part, size)
    .map(([item, check]) => ({ source: `z.set(${item.source})${check}`, value: "new Set()" }));
  const map = fc
    .tuple(leaf, part, size)
    .map(([k, v, check]) => bare(`z.map(${k.source}, ${v.source})${hasMapSizes ? check : ""}`));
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
  return fc.oneof(
    { weight: 6, arbitrary: object(part).map(bare) },
    { weight: 3, arbitrary: array },
    { weight: 3, arbitrary: union.map(bare) },
    { weight: 2, arbitrary: tagged(part).map(bare) },
    { weight: 2, arbitrary: fc.tuple(side, side).map(([a, b]) => bare(intersection(a, b))) },
    {
      weight: 1,
      arbitrary: twoOfAKind.map(([a, b]) => bare(`${a.source}${MAY_CLASH}${b.source})`)),
    },
    { weight: 1, arbitrary: twoOfAKind.map(([a, b]) => bare(`${a.source}.pipe(${b.source})`)) },
    { weight: 2, arbitrary: tuple },
    { weight: 2, arbitrary: record },
    { weight: 1, arbitrary: set },
    { weight: 1, arbitrary: map },
  );
}

function upTo(depth: number, hasMapSizes: boolean): fc.Arbitrary<Part> {
  if (depth === 0) return leaf;
  return fc.oneof(
    { weight: 2, arbitrary: leaf },
    { weight: 1, arbitrary: composite(upTo(depth - 1, hasMapSizes), hasMapSizes) },
  );
}

/** A Zod expression. It may refer to itself as `SELF`. */
export function schemaSource(hasMapSizes: boolean): fc.Arbitrary<string> {
  return composite(upTo(MAX_DEPTH - 1, hasMapSizes), hasMapSizes).map(({ source }) => source);
}
