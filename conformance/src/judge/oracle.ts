import { types } from "node:util";
import { EncodeError, encode, type Json, safeDecode } from "@x/wire";
import type { ZodIssue as Zod3Issue } from "zod/v3";
import type { $ZodIssue } from "zod/v4/core";
import type { Path } from "../driver.js";
import { parseJson } from "../json.js";
import type { Schema } from "../suite.js";

/** One of Zod's issues, with Zod 4's code and its path from the root of the document. */
export interface Issue {
  readonly code: string;
  readonly path: Path;
  readonly message: string;
  /** For a union, why each member failed. */
  readonly members: readonly (readonly Issue[])[];
  /** The issue is about the length of an array, after which Zod may not look at the items. */
  readonly hidesItems: boolean;
}

/** The codes of issues about a value of the right type. */
export const FAILED_CHECKS = [
  "too_small",
  "too_big",
  "not_multiple_of",
  "invalid_format",
  "custom",
];

export type Verdict =
  | { readonly kind: "accepted"; readonly json: Json; readonly value: unknown }
  | { readonly kind: "rejected"; readonly json: Json; readonly issues: readonly Issue[] }
  | { readonly kind: "malformed" };

// Once it is optimised, Node 20's `URL.canParse` rejects hosts with Latin-1 letters, so verdicts
// would depend on how many came before. Without it, Zod uses `new URL`.
function withoutCanParse<Result>(run: () => Result): Result {
  const { canParse } = URL;
  Reflect.set(URL, "canParse", undefined);
  try {
    return run();
  } finally {
    URL.canParse = canParse;
  }
}

/** Zod throws when the sides of an intersection do not merge, and when `.readonly()` meets bytes. */
const NO_VERDICT = /^(?:Unmergable|Cannot freeze array buffer views)/;
const ZOD_FILE = /[\\/]node_modules[\\/]zod(?:-[\d.]+)?[\\/]/;

/** Whether Zod's own code threw, and not a schema's or ours. Some releases have such faults. */
function isFromZod(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return false;
  const frame = /^ +at .*:\d+:\d+\)?$/m.exec(thrown.stack ?? "")?.[0] ?? "";
  return NO_VERDICT.test(thrown.message) || ZOD_FILE.test(frame);
}

/** What Zod says to a text, if it says anything. With `mayThrow`, the schema's own code may throw. */
export function askZod(schema: Schema, text: string, mayThrow = false): Verdict | undefined {
  const json = parseJson(text);
  if (json === undefined) return { kind: "malformed" };
  try {
    const result = withoutCanParse(() => safeDecode(schema, json));
    if (!result.success) {
      const issues = place(result.error.issues, []);
      // Zod 3 has an issue for sides that do not merge, where Zod 4 throws.
      const isUnmerged = flatten(issues).some(({ code }) => code === "invalid_intersection_types");
      return isUnmerged ? undefined : { kind: "rejected", json, issues };
    }
    // Zod 3's numbers take 1e400, and pass on what cannot be written back.
    if (holdsInfinity(json) && holdsInfinity(result.data)) return undefined;
    return { kind: "accepted", json, value: result.data };
  } catch (thrown) {
    if (mayThrow || isFromZod(thrown)) return undefined;
    throw thrown;
  }
}

function holdsInfinity(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return value === Infinity || value === -Infinity;
  return (types.isSet(value) || types.isMap(value) ? [...value] : Object.values(value)).some(
    holdsInfinity,
  );
}

/** Zod's output as JSON. What a transform returned may have no such form. */
export function jsonOf(schema: Schema, value: unknown): Json | EncodeError {
  try {
    return encode(schema, value);
  } catch (thrown) {
    if (thrown instanceof EncodeError) return thrown;
    throw thrown;
  }
}

const ZOD_4_CODES: Partial<Record<string, string>> = {
  invalid_literal: "invalid_value",
  invalid_enum_value: "invalid_value",
  invalid_union_discriminator: "invalid_union",
  invalid_string: "invalid_format",
  invalid_date: "invalid_type",
  not_finite: "invalid_type",
};

function place(issues: readonly ($ZodIssue | Zod3Issue)[], base: Path): Issue[] {
  return issues.flatMap((issue): Issue[] => {
    const code = ZOD_4_CODES[issue.code] ?? issue.code;
    const path = [...base, ...(issue.path as Path)];
    const hidesItems =
      (issue.code === "too_big" || issue.code === "too_small") &&
      ("origin" in issue ? issue.origin : issue.type) === "array";
    const members = membersOf(issue, path);
    const paths =
      issue.code === "unrecognized_keys" ? issue.keys.map((key) => [...path, key]) : [path];
    return paths.map((each) => ({ code, message: issue.message, path: each, members, hidesItems }));
  });
}

/** The paths of a member's issues start at the root in Zod 3, and at the union in Zod 4. */
function membersOf(issue: $ZodIssue | Zod3Issue, path: Path): Issue[][] {
  if (issue.code !== "invalid_union") return [];
  return "unionErrors" in issue
    ? issue.unionErrors.map(({ issues }) => place(issues, []))
    : issue.errors.map((issues) => place(issues, path));
}

/** The issues, and those of the members of every union among them. */
export function flatten(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => [issue, ...flatten(issue.members.flat())]);
}
