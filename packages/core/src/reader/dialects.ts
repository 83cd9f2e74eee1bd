// Releases of Zod differ in what they accept. No version number is trusted for that: each question
// is put once to a copy of the very kind of schema or check that is being read.

import type * as zod from "zod/v4/core";
import { withMembers } from "./parts.js";
import { type Outcome, run, type StandInTraits, standIn } from "./run.js";
import type { CheckDef, Schema } from "./schema.js";
import { isZod3Schema } from "./zod3/schema.js";

const answers = new WeakMap<object, Map<string, unknown>>();

/** The answer is kept for all that the same constructor makes. */
export function askOnce<Answer>(
  subject: Schema | zod.$ZodCheck,
  question: string,
  ask: () => Answer,
): Answer {
  const maker = isZod3Schema(subject) ? subject.constructor : Reflect.get(subject._zod, "constr");
  const known = answers.get(maker) ?? new Map<string, unknown>();
  answers.set(maker, known);
  if (!known.has(question)) known.set(question, ask());
  return known.get(question) as Answer;
}

const pass = (value: unknown): Outcome => ({ value });
const fail = (): Outcome => undefined;

function accepts(schema: Schema, members: object, json: string): boolean {
  return run(withMembers(schema, { checks: [], ...members }), JSON.parse(json)) !== undefined;
}

interface CheckInternals {
  readonly def: CheckDef;
  /** Absent from the checks that stand for Zod 3's. */
  readonly constr?: new (
    def: object,
  ) => zod.$ZodCheck<unknown>;
}

/** What a check's definition leaves unsaid, as members to add to it. */
export function checkDialect(check: zod.$ZodCheck): Partial<CheckDef> | undefined {
  const { def, constr } = check._zod as unknown as CheckInternals;
  const kind = String(def.format ?? def.check);
  if (!constr || def.fn || !Object.hasOwn(CHECK_QUESTIONS, kind)) return undefined;
  const apply: Apply = (value, members) => {
    const payload = { value, issues: [] };
    new constr({ type: def.type, check: def.check, format: def.format, ...members })._zod.check(
      payload,
    );
    return payload.issues.length === 0 ? payload : undefined;
  };
  return askOnce(check, kind, () => CHECK_QUESTIONS[kind]?.(apply));
}

/** The source of the `when` that Zod gives a check of this kind by itself. */
export function ownCondition(check: zod.$ZodCheck): string {
  const { def, constr } = check._zod as unknown as CheckInternals;
  return askOnce(check, "when", () =>
    String(constr && new constr({ check: def.check })._zod.def.when),
  );
}

/** Runs a check of the same kind, with these members in its definition. */
type Apply = (value: unknown, members?: object) => Outcome;

const inUnits = (isUtf16: unknown): Partial<CheckDef> | undefined =>
  isUtf16 ? { unit: "utf16" } : undefined;
const ifLenient = (accepted: Outcome): Partial<CheckDef> | undefined =>
  accepted && { isLenient: true };

const CHECK_QUESTIONS: Record<string, (apply: Apply) => Partial<CheckDef> | undefined> = {
  min_length: (apply) => inUnits(apply("😀", { minimum: 2 })),
  max_length: (apply) => inUnits(!apply("😀", { maximum: 1 })),
  length_equals: (apply) => inUnits(apply("😀", { length: 2 })),
  multiple_of(apply) {
    if (!apply(1e300, { value: 2 })) {
      return { decimals: apply(1e-7, { value: 1e-7 }) ? "or-exponent" : "after-point" };
    }
    return apply(1 + 2 * Number.EPSILON, { value: 1 }) ? undefined : { tolerance: 1 };
  },
  url(apply) {
    const written = apply("http://A/\tb")?.value;
    const protocol = /^https?$/;
    return {
      ...(written === "http://A/\tb" && { keeps: "breaks" }),
      ...(written === "http://a/b" && { keeps: "all", alwaysNormalizes: true }),
      ...(apply("http:a", { protocol }) && { needsNoSlashes: true }),
    };
  },
  base64: (apply) => ifLenient(apply("AA\nA")),
  ipv6: (apply) => ifLenient(apply("::\t1")),
  cidrv6: (apply) => ifLenient(apply("::\t1/8")),
};

const PROTO = '{"__proto__":0}';

/** Whether an object with a catchall puts the value of `__proto__` through it. */
export function checksProtoValue(object: Schema): boolean {
  const members = (): object => ({ shape: {}, catchall: standIn(fail) });
  return askOnce(object, "catchall", () => !accepts(object, members(), PROTO));
}

/** Whether a strict object lets `__proto__` pass. */
export function dropsProtoKey(strictObject: Schema): boolean {
  return askOnce(strictObject, "strict", () => accepts(strictObject, { shape: {} }, PROTO));
}

/** Whether Zod parses the value at a key that no decoder reads: `__proto__`, or a symbol. */
export function parsesHiddenKey(object: Schema, key: "__proto__" | symbol): boolean {
  return askOnce(object, `hidden ${typeof key}`, () => {
    return !accepts(object, { shape: { [key]: standIn(fail) } }, "{}");
  });
}

export interface RecordDialect {
  /** A key that lists its values needs them all. */
  readonly isExhaustive: boolean;
  /** A key such as "1" is tried as a number too. */
  readonly takesNumbers: boolean;
  /** A listed number is found among the document's keys. */
  readonly takesListedNumbers: boolean;
  /** A loose record keeps the keys that are not listed. */
  readonly keepsUnlisted: boolean;
  readonly checksProto: boolean;
  readonly checksRewrittenProto: boolean;
  readonly refusesConstructor: boolean;
}

export function recordDialect(record: Schema): RecordDialect {
  const takes = (json: string, keyType: Schema, more: object = {}): boolean => {
    const valueType = standIn((value) => (value === undefined ? undefined : { value }));
    return accepts(record, { keyType, valueType, mode: undefined, partial: false, ...more }, json);
  };
  const listing = (key: unknown): Schema => standIn(pass, { values: new Set([key]) });
  const number = (value: unknown): Outcome => (typeof value === "number" ? { value } : undefined);
  return askOnce(record, "record", () => ({
    isExhaustive: !takes("{}", listing("a")),
    takesNumbers: takes('{"1":0}', standIn(number)),
    takesListedNumbers: takes('{"1":0}', listing(1)),
    keepsUnlisted: takes('{"a":0,"b":0}', listing("a"), { mode: "loose" }),
    checksProto: !takes(PROTO, standIn(fail)),
    checksRewrittenProto: !takes(
      '{"a":0}',
      standIn(() => ({ value: "__proto__" })),
      { valueType: standIn(fail) },
    ),
    refusesConstructor: !takes('{"constructor":0}', standIn(pass)),
  }));
}

/** Where in one side of an intersection a strict object may meet keys that it does not know. */
export function toleratedKeys(intersection: Schema): "nowhere" | "top" | "anywhere" {
  const tolerates = (path: string[]): boolean => {
    const traits: StandInTraits = { issue: { code: "unrecognized_keys", keys: ["a"], path } };
    return accepts(intersection, { left: standIn(fail, traits), right: standIn(pass) }, "{}");
  };
  return askOnce(intersection, "keys", () =>
    tolerates(["below"]) ? "anywhere" : tolerates([]) ? "top" : "nowhere",
  );
}

/** Up to 4.4, a partial record calls a key that it does not list invalid, which no intersection forgives. */
export function forgivesKeysOf(intersection: Schema, record: Schema): boolean {
  const left = withMembers(record, { valueType: standIn(pass), partial: true, checks: [] });
  return accepts(intersection, { left, right: standIn(pass) }, '{"\\u0000":0}');
}

/** The tags for which a discriminated union looks to this member. A missing one is `undefined`. */
export function tagsOf(union: Schema, member: Schema, tag: string): unknown[] {
  if (isZod3Schema(union)) {
    const members = Reflect.get(union._def, "optionsMap") as Map<unknown, Schema>;
    return [...members.keys()].filter((value) => members.get(value) === member);
  }
  try {
    return [...((member as zod.$ZodType)._zod.propValues?.[tag] ?? [])];
  } catch {
    // A broken member is reported when it is read.
    return [];
  }
}
