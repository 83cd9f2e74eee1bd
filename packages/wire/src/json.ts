/** What `JSON.parse` gives and `JSON.stringify` takes. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Another realm has its own `Object.prototype`.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
