import type { InputType, SchemaArg } from "@prisma/dmmf";
import type { Refiner } from "../zenstack-schemas.js";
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

/**
 * Where every member of a union fails, Zod says only "Invalid input". This puts the issues of the
 * closest member in its place. A member that wants an object for a list, or the reverse, is furthest.
 */
const FIELD_ISSUES = `.superRefine(
\t(_, context) => {
\t\tconst [issue] = context.issues;
\t\tif (issue?.code !== "invalid_union" || issue.path?.length) return;
\t\tconst distances = issue.errors.map((issues) =>
\t\t\tissues.some(({ code, path }) => code === "invalid_type" && path.length === 0) ? Infinity : issues.length,
\t\t);
\t\tconst closest = issue.errors[distances.indexOf(Math.min(...distances))];
\t\tif (!closest?.length) return;
\t\tcontext.issues.shift();
\t\tfor (const each of closest) context.addIssue({ ...each });
\t},
\t{ when: ({ issues }) => issues.length > 0 },
)`;

export const REFINERS: readonly Refiner[] = [
  {
    name: "withFieldIssues",
    description: "Reports the fields that are wrong, not that no member of the union matches.",
    type: "unknown",
    chain: FIELD_ISSUES,
  },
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

/** `omit` must leave a field to return. */
export function rulesOfOmit(fieldCount: number): string {
  const test = `Object.values(value).filter(Boolean).length < ${fieldCount}`;
  return refine(test, "Leaves at least one field");
}
