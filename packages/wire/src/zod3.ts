import type * as zod from "zod/v3";
import {
  type Adapter,
  ANYTHING,
  type Class,
  type Def,
  findClass,
  type Outcome,
  type Parser,
  type Schema,
  TRANSFORM,
} from "./definition.js";

type Zod3 = zod.ZodTypeAny;

export const zod3: Adapter = {
  defOf: cached(translate),
  // Zod 3 calls the getter for each value, and may get a new schema each time.
  lazyInner: cached((schema) => schema._def.getter()),
  classOf: cached(classOf),
  valuesOf: cached(listValues),
  tagsOf: (member, discriminator) => {
    const def = zod3.defOf(member);
    const tag = def.type === "object" ? def.shape[discriminator] : undefined;
    return tag && zod3.valuesOf(tag);
  },
  mayBeAbsent: (schema) => (schema as Zod3).isOptional(),
  accepts: (schema, value) => (schema as Zod3).safeParse(value).success,
  safeParse: (schema, value) => (schema as Zod3).safeParse(value),
  withParts: (schema, parts) => copy(schema as Zod3, ownNames(schema as Zod3, parts)),
  withParser,
  anyPair: (relative) => (withParser(relative, (value) => value) as Zod3).array().length(2),
};

function cached<Result>(find: (schema: Zod3) => Result): (schema: Schema) => Result {
  const results = new WeakMap<Schema, Result>();
  return (schema) => {
    if (!results.has(schema)) results.set(schema, find(schema as Zod3));
    return results.get(schema) as Result;
  };
}

function translate(schema: Zod3): Def {
  const def = schema._def;
  switch (def.typeName) {
    case "ZodArray":
      return { type: "array", element: def.type };
    case "ZodObject":
      return { type: "object", shape: def.shape(), catchall: catchallOf(def) };
    case "ZodTuple":
      return { type: "tuple", items: def.items, rest: def.rest, needsAll: true };
    case "ZodRecord":
      return { type: "record", keyType: def.keyType, valueType: def.valueType, partial: true };
    case "ZodDiscriminatedUnion":
      return { type: "union", options: def.options, discriminator: def.discriminator };
    case "ZodNativeEnum":
      return { type: "enum" };
    case "ZodDefault":
      return { type: "prefault", innerType: def.innerType };
    case "ZodBranded":
      return { type: "refined", innerType: def.type };
    case "ZodPromise":
      return { type: "promise", innerType: def.type };
    case "ZodPipeline":
      return { type: "pipe", in: def.in, out: def.out };
    case "ZodEffects":
      if (def.effect.type === "transform") return { type: "pipe", in: def.schema, out: TRANSFORM };
      if (def.effect.type === "preprocess") return { type: "pipe", in: TRANSFORM, out: def.schema };
      return isCustom(schema) ? { type: "custom" } : { type: "refined", innerType: def.schema };
    default:
      // The other kinds and their parts have the names that they have in Zod 4.
      return { ...def, type: String(def.typeName).replace(/^Zod/, "").toLowerCase() };
  }
}

function catchallOf({ catchall, unknownKeys }: zod.ZodObjectDef): Schema | undefined {
  if (catchall._def.typeName !== "ZodNever" || unknownKeys === "strict") return catchall;
  return unknownKeys === "passthrough" ? ANYTHING : undefined;
}

/** The reverse of `translate`, for the parts that a copy may replace. */
function ownNames({ _def: def }: Zod3, parts: Partial<Record<string, unknown>>): object {
  switch (def.typeName) {
    case "ZodArray":
      return { type: parts.element };
    case "ZodObject": {
      const hasCatchall = def.catchall._def.typeName !== "ZodNever";
      return { shape: () => parts.shape, catchall: hasCatchall ? parts.catchall : def.catchall };
    }
    case "ZodDiscriminatedUnion": {
      const options = parts.options as Schema[];
      const copies = new Map(options.map((option, i) => [def.options[i], option]));
      const tags = [...(def.optionsMap as Map<unknown, Schema>)];
      return { options, optionsMap: new Map(tags.map(([tag, old]) => [tag, copies.get(old)])) };
    }
    case "ZodBranded":
    case "ZodPromise":
      return { type: parts.innerType };
    case "ZodEffects": {
      const inner = def.effect.type === "preprocess" ? parts.out : (parts.in ?? parts.innerType);
      return { schema: inner ?? def.schema };
    }
    default:
      return parts;
  }
}

function copy(schema: Zod3, changes: object): Zod3 {
  return new (schema.constructor as new (def: object) => Zod3)({ ...schema._def, ...changes });
}

function listValues(schema: Zod3): ReadonlySet<unknown> | undefined {
  const { typeName, value, values } = schema._def;
  if (typeName === "ZodLiteral") return new Set([value]);
  if (typeName === "ZodEnum") return new Set(values);
  if (typeName === "ZodNativeEnum") {
    // TypeScript also maps each number of an enum back to its name.
    return new Set(Object.values<string>(values).filter((v) => typeof values[v] !== "number"));
  }
  const def = zod3.defOf(schema);
  switch (def.type) {
    case "null":
      return new Set([null]);
    case "undefined":
      return new Set([undefined]);
    case "optional":
      return valuesOfAll([def.innerType], undefined);
    case "nullable":
      return valuesOfAll([def.innerType], null);
    case "union":
      return valuesOfAll(def.options);
    case "lazy":
      return zod3.valuesOf(zod3.lazyInner(schema));
    case "pipe":
      return def.in === TRANSFORM ? undefined : zod3.valuesOf(def.in);
    default:
      return "innerType" in def ? zod3.valuesOf(def.innerType) : undefined;
  }
}

function valuesOfAll(schemas: readonly Schema[], ...more: unknown[]): Set<unknown> | undefined {
  const lists = schemas.map(zod3.valuesOf);
  if (!lists.every((list) => list !== undefined)) return undefined;
  return new Set([...lists.flatMap((list) => [...list]), ...more]);
}

/** `z.custom` refines `z.any()` with a function of Zod's. These words of it survive minifying. */
function isCustom({ _def: def }: Zod3): boolean {
  if (def.schema._def.typeName !== "ZodAny") return false;
  const source = String(def.effect.refinement);
  return /\.fatal\b/.test(source) && /code:\s*["'`]custom["'`]/.test(source);
}

/** `z.instanceof` is a `z.custom` that keeps its class in a closure, so it is asked with samples. */
function classOf(schema: Zod3): Class | undefined {
  const found = findClass((prototype) => takesInstance(schema, prototype));
  if (!found) return undefined;
  const refusesJson = [null, "", 0, true, [], {}].every((json) => !mayTake(schema, json));
  return refusesJson ? found : undefined;
}

/** Gives nothing if the check does anything with the sample but ask once for its prototype. */
function takesInstance(schema: Zod3, prototype: object): boolean | undefined {
  const uses: PropertyKey[] = [];
  const traps = new Proxy(Reflect, {
    get: (reflect, trap) => {
      uses.push(trap);
      return Reflect.get(reflect, trap);
    },
  });
  const issues = refine(schema, new Proxy(Object.create(prototype), traps));
  if (!issues || uses.join() !== "getPrototypeOf") return undefined;
  if (issues.length === 0) return true;
  // `z.instanceof` has a message, its own or the author's. A bare `z.custom` has none.
  return issues[0]?.message === undefined ? undefined : false;
}

function mayTake(schema: Zod3, sample: unknown): boolean {
  return !refine(schema, sample)?.length;
}

/** The issues of a refinement, unless it throws or is asynchronous. */
function refine(schema: Zod3, sample: unknown): zod.IssueData[] | undefined {
  const issues: zod.IssueData[] = [];
  const context = { addIssue: (issue: zod.IssueData) => issues.push(issue), path: [] };
  try {
    const result: unknown = schema._def.effect.refinement(sample, context);
    if (!(result instanceof Promise)) return issues;
    result.catch(() => undefined);
  } catch {
    // Only a function of the author's can throw.
  }
  return undefined;
}

/** After a `dirty` value Zod 3 still runs refinements, and after an `aborted` one it does not. */
interface Outcome3 extends Outcome {
  readonly issues: readonly zod.ZodIssue[];
  readonly status: "valid" | "dirty" | "aborted";
}

function withParser(schema: Schema, parser: Parser): Schema {
  const standIn = copy(schema as Zod3, {});
  standIn._parse = (input) => {
    const { parent } = input;
    let status = "valid" as Outcome3["status"];
    const value = parser(input.data, {
      run: (part, data, key): Outcome3 => {
        const common = { ...parent.common, issues: [] };
        const path = key === undefined ? input.path : [...input.path, key];
        const result = (part as Zod3)._parseSync({ data, path, parent: { ...parent, common } });
        return { value: undefined, ...result, issues: common.issues };
      },
      keep: (outcome: Outcome3) => {
        for (const issue of outcome.issues) parent.common.issues.push(issue);
        if (status !== "aborted" && outcome.status !== "valid") status = outcome.status;
        return outcome.value;
      },
    });
    return { status, value };
  };
  return standIn;
}
