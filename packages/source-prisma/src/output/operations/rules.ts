import type { InputType, Model, SchemaArg } from "@prisma/dmmf";
import type { Refiner } from "../output.js";
import { FIELD_ISSUES } from "./field-issues.js";
import type { Shape } from "./registry.js";

// The rules that Prisma applies when a query runs, and that the shape of an object cannot state.

const COUNT = "Object.values(value).filter((each) => each !== undefined).length";

function refine(test: string, message: string): string {
  return `.refine(\n\t(value) => ${test},\n\t${JSON.stringify(message)},\n)`;
}

function refiner(name: string, description: string, test: string, type = "object"): Refiner {
  return { name, description: `${description}.`, type, chain: refine(test, description) };
}

const SELECTING = "{ select?: unknown; include?: unknown; omit?: unknown }";

const GROUPING = `{ by: string | string[]; orderBy?: unknown; having?: unknown; take?: unknown; skip?: unknown }`;

const ORDERS_BY_SOMETHING =
  "[value.orderBy].flat().some((part) => Object.values(part ?? {}).some(Boolean))";

const USES_GROUPED_FIELDS = `{
\t\tconst parts = [value.orderBy, value.having].flat();
\t\tfor (const part of parts) {
\t\t\tfor (const [key, each] of Object.entries(part ?? {})) {
\t\t\t\tif (["AND", "OR", "NOT"].includes(key)) parts.push(...[each].flat());
\t\t\t\telse if (each !== undefined && key[0] !== "_" && ![value.by].flat().includes(key)) {
\t\t\t\t\tconst filters = each?.constructor === Object ? Object.keys(each) : [key];
\t\t\t\t\tif (filters.some((name) => name[0] !== "_")) return false;
\t\t\t\t}
\t\t\t}
\t\t}
\t\treturn true;
\t}`;

export const REFINERS: readonly Refiner[] = [
  FIELD_ISSUES,
  refiner("withOneKey", "Takes exactly one key", `${COUNT} === 1`),
  refiner("withAtMostOneKey", "Takes at most one key", `${COUNT} <= 1`),
  refiner("withSomeKey", "Takes at least one key", `${COUNT} >= 1`),
  refiner("withSomeField", "Selects at least one field", "Object.values(value).some(Boolean)"),
  refiner(
    "withSelectAlone",
    "Takes select, or else include and omit",
    "!value.select || (!value.include && !value.omit)",
    SELECTING,
  ),
  refiner(
    "withSomeAggregate",
    "Takes at least one of _count, _avg, _sum, _min and _max",
    'Object.entries(value).some(([key, each]) => key.startsWith("_") && each)',
  ),
  refiner(
    "withFilteredPath",
    "Takes a path only with a filter",
    "value.path === undefined || Object.keys(value).some((key) => !/^(?:path|mode|_.*)$/.test(key))",
    "{ path?: unknown }",
  ),
  {
    name: "withGroupedFields",
    description: "Orders and pages only by the fields that it groups by.",
    type: GROUPING,
    chain:
      refine("[value.by].flat().length > 0", "Groups by at least one field") +
      refine(
        `(value.take ?? value.skip) === undefined || ${ORDERS_BY_SOMETHING}`,
        "Takes take and skip only with orderBy",
      ) +
      refine(USES_GROUPED_FIELDS, "Orders and filters only by aggregates and the fields in by"),
  },
];

/** How many keys an input takes, and of which. */
export function rulesOfInput({ name, constraints }: InputType): Pick<Shape, "chain" | "wrap"> {
  const { minNumFields: min, maxNumFields: max, fields } = constraints;
  if (fields && min) {
    const test = fields.map((key) => `value.${key} !== undefined`).join(" || ");
    return { chain: refine(test || "false", `Takes at least one of ${fields.join(", ")}`) };
  }
  if (/^(?:Nested)?Json(?:Nullable)?(?:WithAggregates)?Filter$/.test(name)) {
    return { wrap: "withFilteredPath" };
  }
  if (max === 1) return { wrap: min ? "withOneKey" : "withAtMostOneKey" };
  return min ? { wrap: "withSomeKey" } : {};
}

/** The arguments that need another beside them, as `take` needs `orderBy` in a view. */
export function rulesOfArguments(args: readonly SchemaArg[]): string {
  const rules = args.flatMap(({ name, requiresOtherFields = [] }) =>
    requiresOtherFields.map((other) =>
      refine(
        `value.${name} === undefined || value.${other} !== undefined`,
        `Takes ${name} only with ${other}`,
      ),
    ),
  );
  return rules.join("");
}

/**
 * `count` and `aggregate` can start at a cursor only where the database alone can find its place:
 * the order has no ties and no nulls. The engine does not count a compound id as breaking ties.
 */
export function rulesOfCursor({ fields, uniqueFields, primaryKey }: Model): string {
  const isCompound = (primaryKey?.fields.length ?? 0) > 1;
  const keys = [
    ...fields.filter(({ isId, isUnique }) => isId || isUnique).map(({ name }) => [name]),
    ...(primaryKey && !isCompound ? [primaryKey.fields] : []),
    ...uniqueFields,
  ];
  const unstable = fields
    .filter(({ kind, isList, isRequired }) => !isList && (kind === "object" || !isRequired))
    .map(({ name }) => name);
  const stable = [
    // Without an order, the engine orders by the id.
    ...(isCompound ? [] : ["!Object.values(order).some(Boolean)"]),
    ...keys
      .filter((key) => !key.some((name) => unstable.includes(name)))
      .map((key) => key.map((name) => `order.${name}`).join(" && ")),
  ];
  const test = [...unstable.map((name) => `!order.${name}`), `(${stable.join(" || ") || false})`];
  return refine(
    `{
\t\tconst order = Object.assign(Object.create(null), ...[value.orderBy].flat());
\t\treturn !value.cursor || (${test.join(" && ")});
\t}`,
    "Takes a cursor only with an order that holds a unique key, and no optional or related field",
  );
}

/** `omit` must leave a field to return. */
export function rulesOfOmit(fieldCount: number): string {
  const test = `Object.values(value).filter(Boolean).length < ${fieldCount}`;
  return refine(test, "Leaves at least one field");
}
