// In Zod 3, `z.custom()` and `z.instanceof()` are refinements of `z.any()` that keep the author's
// function, or the class, in a closure.

import type { Zod3Def, Zod3Schema } from "./schema.js";

const CLASSES = ["Date", "Uint8Array", "Buffer"];
const JSON_VALUES = [null, true, 0, "", "a", [], {}];

/** Known by the names of two properties in its source, which no minifier changes. */
export function isCustom({ schema, effect }: Zod3Def): boolean {
  const inner = (schema as Partial<Zod3Schema> | undefined)?._def as Zod3Def | undefined;
  const source = inner?.typeName === "ZodAny" ? String(effect?.refinement) : "";
  return /\.fatal\b/.test(source) && /code:\s*["'`]custom["'`]/.test(source);
}

/** The class with a JSON form, if the function asks for nothing but being an instance of it. */
export function classBehind({ effect }: Zod3Def): { readonly name: string } | undefined {
  const issuesFor = (value: unknown): { message?: string }[] | undefined => {
    const issues: object[] = [];
    try {
      const pending = effect?.refinement?.(value, { addIssue: (it: object) => issues.push(it) });
      if (pending instanceof Promise) pending.catch(() => {});
      return pending === undefined ? issues : undefined;
    } catch {
      return undefined;
    }
  };
  const verdictOn = (prototype: object): boolean | undefined => {
    const { instance, asked } = opaqueInstance(prototype);
    const issues = issuesFor(instance);
    return issues && asked() === 1 ? issues.length === 0 : undefined;
  };
  const name = CLASSES.find((each) => {
    const prototype = (Reflect.get(globalThis, each) as { prototype: object } | undefined)
      ?.prototype;
    return (
      prototype && verdictOn(prototype) && verdictOn(Object.getPrototypeOf(prototype)) === false
    );
  });
  // `z.instanceof` always has a message, which a bare `z.custom` lacks.
  const isRefused = (json: unknown): boolean => issuesFor(json)?.[0]?.message !== undefined;
  return name && JSON_VALUES.every(isRefused) ? { name } : undefined;
}

/** Counts how often `instanceof` is applied to it, and throws when anything else is asked. */
function opaqueInstance(prototype: object): { instance: object; asked(): number } {
  let count = 0;
  const refuse = (): never => {
    throw new TypeError("The value is opaque.");
  };
  const getPrototypeOf = (): object => {
    count++;
    return prototype;
  };
  const instance = new Proxy({}, { getPrototypeOf, get: refuse, has: refuse, ownKeys: refuse });
  return { instance, asked: () => count };
}
