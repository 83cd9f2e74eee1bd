import type * as zod from "zod/v4/core";
import {
  type Adapter,
  type Class,
  type Def,
  findClass,
  type Outcome,
  type Parser,
  type SafeResult,
  type Schema,
} from "./definition.js";

function internals(schema: Schema): zod.$ZodType["_zod"] {
  return (schema as zod.$ZodType)._zod;
}

export const zod4: Adapter = {
  defOf: (schema) => internals(schema).def as Def,
  lazyInner: (schema) => (schema as zod.$ZodLazy)._zod.innerType,
  classOf,
  valuesOf: (schema) => internals(schema).values,
  tagsOf: (member, discriminator) => internals(member).propValues?.[discriminator],
  mayBeAbsent(schema) {
    const { optin, optout } = internals(schema);
    return (optin ?? optout) !== undefined || accepts(schema, undefined);
  },
  accepts,
  safeParse,
  withParts,
  withParser,
  anyPair: (relative) =>
    withParser(relative, (value, parse) => parse.keep({ value, issues: pairIssues(value) })),
};

/** The source of the check that `z.instanceof` makes, in which the class is a variable. */
const INSTANCE_CHECK =
  /^\(?([\w$]+)\)?\s*=>\s*\1 instanceof (?!(?:Date|Uint8Array|Buffer)$)[\w$]+$/;

function classOf(schema: Schema): Class | undefined {
  const { bag, parent, def } = (schema as zod.$ZodCustom)._zod;
  const found = (bag.Class as Class | undefined) ?? (parent && classOf(parent));
  if (found || !INSTANCE_CHECK.test(String(def.fn))) return found;
  // Up to 4.2, a refined copy keeps the check but has no link to the schema that knows the class.
  return findClass((prototype) => Boolean(def.fn(Object.create(prototype))));
}

class AsyncError extends Error {
  constructor(readonly pending: Promise<zod.ParsePayload>) {
    super("Encountered Promise during synchronous parse.");
  }
}

function run(schema: Schema, value: unknown, key?: string | number): Outcome {
  const result = internals(schema).run({ value, issues: [] }, { async: false });
  if (result instanceof Promise) throw new AsyncError(result);
  if (key === undefined) return result;
  const issues = result.issues.map((issue) => ({ ...issue, path: [key, ...(issue.path ?? [])] }));
  return { value: result.value, issues };
}

function accepts(schema: Schema, value: unknown): boolean {
  return run(schema, value).issues.length === 0;
}

function safeParse(schema: Schema, value: unknown): SafeResult {
  if ("safeParse" in schema) return (schema.safeParse as (value: unknown) => SafeResult)(value);

  // A schema made with Zod's core alone has no methods, so its error class is out of reach. Zod's
  // `instanceof` goes by the traits.
  const outcome = run(schema, value);
  if (outcome.issues.length === 0) return { success: true, data: outcome.value };
  const failing = withParser(schema, (_, parse) => parse.keep(outcome)) as zod.$ZodType;
  const { issues } = failing["~standard"].validate(value) as { issues: unknown };
  const message = JSON.stringify(issues, (_, v) => (typeof v === "bigint" ? String(v) : v), 2);
  const error = Object.defineProperties(new Error(message), {
    name: { value: "$ZodError" },
    issues: { value: issues },
    _zod: { value: { def: issues, traits: new Set(["$ZodError"]) } },
  });
  return { success: false, error };
}

function withParts(schema: Schema, parts: object): Schema {
  const { constr, def } = internals(schema);
  // Getters stay getters: a default may differ from call to call.
  const members: PropertyDescriptorMap = {
    ...Object.getOwnPropertyDescriptors(def),
    ...Object.getOwnPropertyDescriptors(parts),
  };
  // Some releases keep the result of a lazy schema's getter here.
  delete members._cachedInner;
  return new constr(Object.defineProperties({}, members));
}

function withParser(schema: Schema, parser: Parser): Schema {
  // `zod/compile` works from definitions, and calls `run` only for a type that it does not know.
  const standIn = withParts(schema, { type: "wire" });
  internals(standIn).run = (payload) => {
    const keep = ({ issues, ...rest }: Outcome): unknown => {
      for (const issue of issues) payload.issues.push(issue as zod.$ZodRawIssue);
      // The rest has flags beside the value, such as `aborted`.
      return Object.assign(payload, rest).value;
    };
    try {
      payload.value = parser(payload.value, { run, keep });
      return payload;
    } catch (thrown) {
      // Zod then throws its own error.
      if (thrown instanceof AsyncError) return thrown.pending;
      throw thrown;
    }
  };
  return standIn;
}

function pairIssues(input: unknown): zod.$ZodRawIssue[] {
  if (!Array.isArray(input)) return [{ code: "invalid_type", expected: "array", input }];
  const common = { origin: "array", inclusive: true, exact: true, input } as const;
  if (input.length < 2) return [{ ...common, code: "too_small", minimum: 2 }];
  return input.length > 2 ? [{ ...common, code: "too_big", maximum: 2 }] : [];
}
