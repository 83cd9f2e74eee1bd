import { Fault } from "../faults.js";
import { AsyncPackage } from "./installed.js";
import { PARSES, type Placeholder, type Placeholders } from "./placeholders.js";
import { attempt, isObject, isPlain, isSchema } from "./shapes.js";

type Callable = (...args: unknown[]) => unknown;

/** A schema that was made with a placeholder. The error's stack says where. */
export interface Mark {
  readonly placeholder: Placeholder;
  readonly at: Error;
}

/** Zod keeps their first argument to call it, and takes no value from it. */
const TAKES_FUNCTION = /^(refine|superRefine|transform|overwrite|check|custom|preprocess)$/;

/** How deep in a call's arguments and result to look for placeholders. */
const DEPTH = 4;

/**
 * Runs the operations of instrumented code, so that all that depends on a placeholder is one too.
 * With ordinary values, each does what the operation that it replaced did.
 */
export class Tracer {
  /** What `test` or `index` was last given, for the code that follows to read at once. */
  operand: unknown;
  readonly marks = new WeakMap<object, Mark>();
  readonly #bundles: string[] = [];
  readonly #isOwn = new Map<string, boolean>();

  constructor(readonly placeholders: Placeholders) {}

  /** The functions of this code trace themselves. */
  add(code: string): void {
    this.#bundles.push(code);
  }

  test(value: unknown): boolean {
    this.operand = value;
    return this.placeholders.of(value) !== undefined;
  }

  /** Follows a `test` that was true. Each function may throw, as it is out of its context. */
  skip(clues: readonly (() => unknown)[], effects: readonly Callable[]): unknown {
    const tested = this.placeholders.of(this.operand) as Placeholder;
    const isSchema = clues.some((clue) => attempt(() => this.#suggestsSchema(clue())));
    const value = this.#derive(tested, isSchema);
    for (const effect of effects) attempt(() => effect(value));
    return value;
  }

  /** Makes the members of a collection unknown. */
  alter(collection: unknown, value: unknown): void {
    if (Array.isArray(collection)) collection.push(value);
    else if (collection instanceof Set) collection.add(value);
    else if (collection instanceof Map) collection.set(value, value);
    else if (isPlain(collection)) Object.assign(collection, value);
  }

  operate(operation: Callable, a: unknown, b?: unknown): unknown {
    const found = this.placeholders.of(a) ?? this.placeholders.of(b);
    return found ? this.#derive(found) : operation(a, b);
  }

  text(value: string): unknown {
    return this.operate(() => value, value);
  }

  index(object: unknown, key: unknown): unknown {
    const found = this.placeholders.of(key);
    const isSchemas = found && isPlain(object) && Object.values(object).some(isSchema);
    this.operand = key;
    return found ? this.#derive(found, isSchemas) : object;
  }

  call(callee: unknown, label: string): unknown {
    if (typeof callee !== "function") throw new TypeError(`${label} is not a function`);
    return this.#traces(callee) ? callee : this.#outside(callee as Callable, undefined, label);
  }

  method(owner: unknown, key: unknown, label: string): unknown {
    const receiver = this.index(typeof owner === "string" ? this.text(owner) : owner, key);
    const callee = (receiver as Record<string, unknown>)[key as string];
    if (typeof callee !== "function") throw new TypeError(`${label} is not a function`);
    if (this.#traces(callee)) return Function.prototype.bind.call(callee, receiver);
    return this.#outside(callee as Callable, receiver, typeof key === "string" ? key : "");
  }

  construct(callee: new (...args: unknown[]) => unknown): Callable {
    const create: Callable = (...args) => new callee(...args);
    if (typeof callee !== "function" || this.#traces(callee)) return create;
    return this.#outside(create, undefined, "", isNative(callee));
  }

  /** esbuild's helpers copy a module's exports, and those of a stub cannot be listed. */
  toModule(helper: Callable): Callable {
    return (module, ...rest) => (this.placeholders.of(module) ? module : helper(module, ...rest));
  }

  reExport(helper: Callable): Callable {
    return (target, module, ...rest) => {
      if (this.placeholders.of(module)) return Object.setPrototypeOf(target, module as object);
      const stub = isObject(module) && Object.getPrototypeOf(module);
      if (this.placeholders.of(stub)) Object.setPrototypeOf(target, stub);
      return helper(target, module, ...rest);
    };
  }

  /** A call into a package or the runtime, of which only the arguments and result can be seen. */
  #outside(callee: Callable, receiver: unknown, name: string, native = isNative(callee)): Callable {
    const { placeholders, marks } = this;
    return (...args) => {
      // Zod puts the class's name in its message.
      if (/^instanceof$/i.test(name) && placeholders.of(args[0])) args[0] = class Stub {};
      const values = name === "codec" ? args.slice(0, 2) : args.slice(+TAKES_FUNCTION.test(name));
      // A built-in such as `Object.keys` does not look at what its argument holds.
      const given = this.#find(values, native ? 1 : DEPTH);
      const before = placeholders.uses;
      const cause = (): Placeholder | undefined =>
        given ?? (placeholders.uses > before ? placeholders.latest : undefined);
      const settle = (result: unknown, found: Placeholder): unknown => {
        if (placeholders.of(result) && typeof result !== "string") return result;
        if (isObject(result) && (result === receiver || args.includes(result))) return result;
        if (isSchema(result) || result instanceof Error) return result;
        const isKept = !(native && given) && (!isData(result) || this.#passesOn(result));
        return isKept ? result : this.#derive(found);
      };
      let result: unknown;
      try {
        result = Reflect.apply(callee, receiver, args);
      } catch (thrown) {
        const found = cause();
        const ranOwnCode = args.some((each) => typeof each === "function" && this.#owns(each));
        const isLoaders = thrown instanceof Fault || thrown instanceof AsyncPackage;
        if (!found || isLoaders || (ranOwnCode && !given)) throw thrown;
        return this.#derive(found, !PARSES.test(name) && this.#suggestsSchema(receiver));
      }
      const found = cause();
      if (isSchema(result) && result !== receiver && !args.includes(result)) {
        const isZod = !native && this.#suggestsSchema(receiver);
        const mark = given && isZod ? { placeholder: given, at: new Error() } : undefined;
        const inherited = isObject(receiver) ? marks.get(receiver) : undefined;
        if (mark ?? inherited) marks.set(result, (inherited ?? mark) as Mark);
      }
      if (!found) return result;
      if (!(result instanceof Promise)) return settle(result, found);
      return result.then(
        (value) => settle(value, found),
        () => this.#derive(found),
      );
    };
  }

  #derive({ unknown, path }: Placeholder, isSchema = false): unknown {
    return this.placeholders.from({ unknown, path: [...path.slice(0, 1), "()"], isSchema });
  }

  /** The first placeholder in a collection. */
  #find(collection: unknown, depth: number): Placeholder | undefined {
    for (const member of membersOf(collection, depth)) {
      const found = this.placeholders.of(member);
      if (found) return found;
    }
    return undefined;
  }

  /** Whether a result holds placeholders or schemas, so that its parts speak for themselves. */
  #passesOn(result: unknown): boolean {
    return membersOf(result, DEPTH).some((each) => this.placeholders.of(each) || isSchema(each));
  }

  /** Whether it is a schema, or something that schemas are made with. */
  #suggestsSchema(value: unknown): boolean {
    const placeholder = this.placeholders.of(value);
    if (placeholder) return placeholder.isSchema;
    if (typeof value === "function") return this.#owns(value) && /zod(?!x)/i.test(sourceOf(value));
    return isSchema(value) || (isObject(value) && ("ZodType" in value || "ZodMiniType" in value));
  }

  #traces(callee: object): boolean {
    return this.placeholders.of(callee) !== undefined || this.#owns(callee);
  }

  #owns(callee: object): boolean {
    const source = sourceOf(callee);
    let isOwn = this.#isOwn.get(source);
    if (isOwn === undefined) {
      isOwn = this.#bundles.some((code) => code.includes(source));
      this.#isOwn.set(source, isOwn);
    }
    return isOwn;
  }
}

function sourceOf(callee: object): string {
  return Function.prototype.toString.call(callee);
}

/** A bound function reads like a built-in one, but has no name there. */
function isNative(callee: object): boolean {
  return /^function \w+\(\) \{ \[native code\] \}$/.test(sourceOf(callee));
}

function isData(value: unknown): boolean {
  const isValue = value instanceof RegExp || value instanceof Date || value instanceof URL;
  return !isObject(value) || isValue || isPlain(value) || Array.isArray(value);
}

/** The keys and values in a collection, and in those that it holds. No getter is run. */
function membersOf(collection: unknown, depth: number): unknown[] {
  let members: unknown[] = [];
  if (Array.isArray(collection)) members = collection;
  else if (collection instanceof Set || collection instanceof Map) members = [...collection];
  else if (isPlain(collection)) {
    const properties = Object.entries(Object.getOwnPropertyDescriptors(collection));
    members = properties.flatMap(([key, { value }]) => [key, value]);
  }
  return depth > 1 ? members.flatMap((each) => [each, ...membersOf(each, depth - 1)]) : members;
}
