// What a missing key or item comes to. Every release of Zod has rules of its own for that, so the
// schema is run on `undefined`, and its container is asked what it makes of the outcome.

import { probe, type Supplied } from "./constants.js";
import { askOnce } from "./dialects.js";
import { CONVERTED, type Inert, inert, refusesUndefined } from "./inert.js";
import { withMembers } from "./parts.js";
import { type Outcome, run, standIn, standInFor } from "./run.js";
import { defOf, internalsOf, isSchema, type Schema } from "./schema.js";
import { isZod3Schema } from "./zod3/schema.js";

/** What happens to a key or tuple item that a document leaves out. */
export interface Presence {
  /** Absent when the document is rejected. */
  readonly supplied?: Supplied;
  /** The output type lets the key be missing. */
  readonly optionalOutput: boolean;
}

const UNDEFINED: Supplied = { kind: "undefined" };
const REQUIRED: Presence = { optionalOutput: false };
export const OPTIONAL: Presence = { optionalOutput: true, supplied: UNDEFINED };

/** Stands for the value that a part supplies, while its container is asked. */
const SUPPLIED = Symbol("supplied");

export function presenceInObject(object: Schema, field: Schema): Presence {
  if (!isSchema(field) || refusesUndefined(field)) return REQUIRED;
  const def = defOf(field);
  if (def.type === "optional" && !def.checks?.length && refusesUndefined(def.innerType)) {
    return OPTIONAL;
  }
  const absent = absenceOf(field);
  const { optin, optout } = internalsOf(absent.replay);
  const withoutKey = (key: Schema): Outcome => {
    const parsed = run(withMembers(object, { shape: { key }, checks: [] }), {});
    return parsed && { value: Object(parsed.value).key };
  };
  const question = `${optin} ${optout} ${absent.supplied?.kind ?? "rejected"}`;
  const outcome = askOnce(object, question, () => withoutKey(absent.replay));
  if (!outcome) return REQUIRED;
  const subject = inert(field);
  if (absent.supplied || !subject.supplies) return presenceOf(absent, outcome.value);
  // The first Zod 4 overlooks the faults of a missing optional key, and writes out its default.
  const schema = standIn(() => withoutKey(subject.schema));
  return {
    optionalOutput: absent.optionalOutput,
    supplied: parseUndefined({ ...subject, schema }),
  };
}

/** A record's missing key is simply parsed as `undefined`, by other rules than an object's. */
export function presenceInRecord(value: Schema): Presence {
  return { optionalOutput: false, supplied: absenceOf(value).supplied };
}

/** The shortest document that Zod accepts shows which items are needed, and which are filled in. */
export function presenceInTuple(tuple: Schema, items: readonly Schema[]): Presence[] {
  if (items.every(refusesUndefined)) return items.map(() => REQUIRED);
  const absences = items.map(absenceOf);
  const copy = withMembers(tuple, { items: absences.map(({ replay }) => replay), checks: [] });
  let [length, outcome]: [number, Outcome] = [-1, undefined];
  while (!outcome && ++length < items.length) outcome = run(copy, Array(length).fill(null));
  // Zod may fill an item in only when the one before it is there.
  const filledIn = (i: number): unknown =>
    Object(outcome?.value)[i] ?? Object(run(copy, Array(i).fill(null))?.value)[i];
  return absences.map((absent, i) => (i < length ? REQUIRED : presenceOf(absent, filledIn(i))));
}

/** Whether some container may take this schema's value to be missing. */
export function toleratesAbsence(schema: Schema): boolean {
  const { supplied, replay } = absenceOf(schema);
  return isZod3Schema(schema) ? supplied !== undefined : internalsOf(replay).optin !== undefined;
}

/** How a schema takes `undefined`. */
interface Absence extends Presence {
  /** Gives the same verdict on `undefined`, and lets any other value pass. */
  readonly replay: Schema;
}

function presenceOf({ supplied, optionalOutput }: Absence, output: unknown): Presence {
  return { optionalOutput, supplied: output === SUPPLIED ? supplied : UNDEFINED };
}

const known = new WeakMap<Inert, Absence>();

function absenceOf(schema: Schema): Absence {
  const subject = inert(schema);
  let absence = known.get(subject);
  if (!absence) {
    const supplied = parseUndefined(subject);
    const outcome = supplied && { value: supplied.kind === "undefined" ? undefined : SUPPLIED };
    const replay = standInFor(subject.schema, (value) =>
      value === undefined ? outcome : { value },
    );
    // Zod 3's output type has an optional key wherever the value may be undefined.
    const optionalOutput = isZod3Schema(schema)
      ? supplied?.kind === "undefined" && !subject.converts
      : internalsOf(replay).optout === "optional";
    absence = { supplied, optionalOutput, replay };
    known.set(subject, absence);
  }
  return absence;
}

function parseUndefined({ schema, supplies }: Inert): Supplied | undefined {
  // A converted value has no place in the model. It stays absent, for Zod to supply.
  const supply = (): unknown[] => {
    const outcome = run(schema, undefined);
    if (!outcome) return ["rejected"];
    const { value } = outcome;
    return value === undefined || value === CONVERTED ? ["absent"] : ["supplied", value];
  };
  const result = probe(supply, supplies === true);
  if (result.kind !== "constant") return result;
  const [verdict, json = null] = result.json as [string, never];
  if (verdict === "rejected") return undefined;
  return verdict === "absent" ? UNDEFINED : { kind: "constant", json };
}
