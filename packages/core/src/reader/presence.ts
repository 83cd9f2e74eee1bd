import { parse, safeParse } from "zod/v4/core";
import { probe, type Supplied } from "./constants.js";
import {
  classOf,
  type DefOf,
  defOf,
  hasTrait,
  isPreprocess,
  isSchema,
  lazyInner,
  type Schema,
} from "./schema.js";

/**
 * How a schema treats a missing value. `input` and `optionalOutput` are Zod's `optin` and `optout`,
 * worked out here so that every 4.x release is read by the rules of the newest.
 */
interface Absence {
  readonly input: "required" | "optional" | "defaulted";
  readonly optionalOutput: boolean;
  /** What parsing `undefined` gives. Absent when that fails. */
  readonly result?: Supplied;
}

/** What happens to a key or tuple item that a document leaves out. */
export interface Presence {
  /** Absent when the document is rejected. */
  readonly supplied?: Supplied;
  /** The output type lets the key be missing. */
  readonly optionalOutput: boolean;
}

const UNDEFINED: Supplied = { kind: "undefined" };
const REQUIRED: Absence = { input: "required", optionalOutput: false };
/** The kinds that are costly to work out, or can lead back to themselves. */
const REMEMBERED = new Set(["lazy", "union", "pipe", "default", "prefault", "catch"]);
const known = new WeakMap<Schema, Absence>();

export function presenceOf(schema: Schema): Presence {
  const { input, optionalOutput, result } = absenceOf(schema);
  if (input === "required") return { optionalOutput: false };
  if (!optionalOutput) return { optionalOutput, supplied: result };
  return { optionalOutput, supplied: input === "optional" ? UNDEFINED : (result ?? UNDEFINED) };
}

/** A record's missing key is simply parsed as `undefined`, by other rules than an object's. */
export function presenceInRecord(schema: Schema): Presence {
  return { optionalOutput: false, supplied: absenceOf(schema).result };
}

/**
 * Only the optional items at a tuple's end are left out. Other missing items are parsed as
 * `undefined`, if the test of the length lets them, and with a rest there is no such test.
 */
export function presenceInTuple({ items, rest }: DefOf<"tuple">): Presence[] {
  const absences = items.map(absenceOf);
  const lastRequired = rest ? -1 : absences.findLastIndex(({ input }) => input === "required");
  const lastWritten = absences.findLastIndex(({ optionalOutput }) => !optionalOutput);
  return items.map((item, i) => {
    if (i <= lastRequired) return { optionalOutput: false };
    return i > lastWritten ? presenceOf(item) : presenceInRecord(item);
  });
}

export function fallbackOf(def: DefOf<"catch">): Supplied {
  const unreadable = new Proxy({}, { get: () => raise("The fallback depends on the bad value.") });
  return probe(() => def.catchValue(unreadable as never));
}

function raise(message: string): never {
  throw new Error(message);
}

function absenceOf(schema: Schema): Absence {
  if (!isSchema(schema)) return REQUIRED;
  if (!REMEMBERED.has(defOf(schema).type)) return workOut(schema);
  let absence = known.get(schema);
  if (!absence) {
    // Ends the search in a schema that is defined as itself.
    known.set(schema, REQUIRED);
    try {
      absence = workOut(schema);
    } finally {
      known.delete(schema);
    }
    known.set(schema, absence);
  }
  return absence;
}

function workOut(schema: Schema): Absence {
  const def = defOf(schema);
  switch (def.type) {
    case "optional": {
      const inner = absenceOf(def.innerType);
      const input = inner.input === "defaulted" ? "defaulted" : "optional";
      const supplied = (input === "defaulted" && inner.result) || UNDEFINED;
      const result = hasTrait(schema, "$ZodExactOptional") ? inner.result : supplied;
      return { input, optionalOutput: true, result };
    }
    case "nonoptional": {
      const { result } = absenceOf(def.innerType);
      return result?.kind === "undefined" ? REQUIRED : { ...REQUIRED, result };
    }
    case "default":
      return { input: "defaulted", optionalOutput: false, result: probe(() => def.defaultValue) };
    case "prefault":
      return { input: "defaulted", optionalOutput: false, result: parsedPrefault(schema, def) };
    case "catch": {
      const inner = absenceOf(def.innerType);
      const input = inner.input === "defaulted" ? "defaulted" : "optional";
      return { ...inner, input, result: inner.result ?? fallbackOf(def) };
    }
    case "nullable":
    case "readonly":
      return absenceOf(def.innerType);
    case "lazy":
      return absenceOf(lazyInner(schema));
    case "union": {
      const members = def.options.map(absenceOf);
      const results = members.flatMap(({ result }) => result ?? []);
      const isAmbiguous = def.inclusive === false && results.length > 1;
      const any = (input: Absence["input"]): boolean => members.some((m) => m.input === input);
      return {
        input: any("defaulted") ? "defaulted" : any("optional") ? "optional" : "required",
        optionalOutput: members.some((member) => member.optionalOutput),
        result: "discriminator" in def || isAmbiguous ? undefined : results[0],
      };
    }
    case "pipe": {
      const [before, after] = [absenceOf(def.in), absenceOf(def.out)];
      const passesOn = isPreprocess(def) || before.result?.kind === "undefined";
      const result = passesOn ? after.result : before.result;
      return { input: before.input, optionalOutput: after.optionalOutput, result };
    }
    case "transform":
      return { input: "optional", optionalOutput: false, result: UNDEFINED };
    case "literal":
      return def.values.includes(undefined) ? { ...REQUIRED, result: UNDEFINED } : REQUIRED;
    case "any":
    case "unknown":
    case "undefined":
    case "void":
      return { ...REQUIRED, result: UNDEFINED };
    case "custom":
      return classOf(schema) ? REQUIRED : { ...REQUIRED, result: UNDEFINED };
    default:
      return REQUIRED;
  }
}

/** A prefault is an input, so it is trimmed, filled and checked before it counts. */
function parsedPrefault(schema: Schema, def: DefOf<"prefault">): Supplied | undefined {
  const given = probe(() => def.defaultValue);
  if (given.kind === "dynamic") return given;
  const accepted = probe(() => safeParse(schema, undefined).success);
  if (accepted.kind === "constant" && !accepted.json) return undefined;
  return probe(() => parse(schema, undefined));
}
