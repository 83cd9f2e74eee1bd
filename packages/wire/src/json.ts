/** What `JSON.parse` gives and `JSON.stringify` takes. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An object of no class. Up to 4.3, Zod makes the value of a key `__proto__` its prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Another realm has its own `Object.prototype`.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return true;
  return typeof Object.getOwnPropertyDescriptor(prototype, "constructor")?.value !== "function";
}
