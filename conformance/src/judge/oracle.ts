import { EncodeError, encode, type Json, safeDecode } from "@x/wire";
import type { $ZodIssue, $ZodType } from "zod/v4/core";
import type { Path } from "../driver.js";
import { parseJson } from "../json.js";

/** One of Zod's issues, with its path from the root of the document. */
export interface Issue {
  readonly code: string;
  readonly path: Path;
  readonly message: string;
  /** For a union, why each member failed. */
  readonly members: readonly (readonly Issue[])[];
  /** The issue is about the length of an array, after which Zod may not look at the items. */
  readonly hidesItems: boolean;
}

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

/** What Zod says to a text, if it says anything. */
export function askZod(schema: $ZodType, text: string): Verdict | undefined {
  const json = parseJson(text);
  if (json === undefined) return { kind: "malformed" };
  try {
    const result = withoutCanParse(() => safeDecode(schema, json));
    if (result.success) return { kind: "accepted", json, value: result.data };
    return { kind: "rejected", json, issues: place(result.error.issues, []) };
  } catch (thrown) {
    if (thrown instanceof Error && NO_VERDICT.test(thrown.message)) return undefined;
    throw thrown;
  }
}

/** Zod's output as JSON. What a transform returned may have no such form. */
export function jsonOf(schema: $ZodType, value: unknown): Json | EncodeError {
  try {
    return encode(schema, value);
  } catch (thrown) {
    if (thrown instanceof EncodeError) return thrown;
    throw thrown;
  }
}

function place(issues: readonly $ZodIssue[], base: Path): Issue[] {
  return issues.flatMap((issue): Issue[] => {
    const { code, message } = issue;
    const path = [...base, ...(issue.path as Path)];
    const members = code === "invalid_union" ? issue.errors.map((each) => place(each, path)) : [];
    const hidesItems = (code === "too_big" || code === "too_small") && issue.origin === "array";
    const paths = code === "unrecognized_keys" ? issue.keys.map((key) => [...path, key]) : [path];
    return paths.map((each) => ({ code, message, path: each, members, hidesItems }));
  });
}

/** The issues, and those of the members of every union among them. */
export function flatten(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => [issue, ...flatten(issue.members.flat())]);
}
