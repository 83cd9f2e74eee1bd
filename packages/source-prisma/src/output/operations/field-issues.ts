import type { Refiner } from "../output.js";

/**
 * Where every member of a union fails, Zod says only "Invalid input". This puts the issues of the
 * closest member in its place. From near to far, a member has a bad field, has other keys, is
 * another scalar, or is an object or a list where the value is none.
 */
export const FIELD_ISSUES: Refiner = {
  name: "withFieldIssues",
  description: "Reports the fields that are wrong, not that no member of the union matches.",
  type: "unknown",
  chain: `.superRefine(
\t(_, context) => {
\t\tconst [issue] = context.issues;
\t\tif (issue?.code !== "invalid_union" || issue.path?.length) return;
\t\tconst distances = issue.errors.map((issues) =>
\t\t\tissues.reduce((sum, each) => {
\t\t\t\tif (each.path.length > 0) return sum + 1;
\t\t\t\tif (each.code === "unrecognized_keys") return sum + 1e3 * each.keys.length;
\t\t\t\tif (each.code === "invalid_type" && /object|array/.test(each.expected)) return sum + 1e9;
\t\t\t\treturn sum + (/^invalid_(?:type|value|union)$/.test(each.code) ? 1e6 : 1);
\t\t\t}, 0),
\t\t);
\t\tconst closest = issue.errors[distances.indexOf(Math.min(...distances))];
\t\tif (!closest?.length) return;
\t\tcontext.issues.shift();
\t\tfor (const each of closest) context.addIssue({ ...each });
\t},
\t{ when: ({ issues }) => issues.length > 0 },
)`,
};
