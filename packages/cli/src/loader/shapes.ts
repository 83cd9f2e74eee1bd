// What the loader can tell of a value that an input made, whichever Zod it used.

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** The definition of a Zod 4 schema or check. */
export function zod4Definition(value: object): object | undefined {
  return "_zod" in value ? (value._zod as { def?: object } | undefined)?.def : undefined;
}

/** A schema of Zod 3 or earlier. */
export function isLegacySchema(value: object): value is { _def: object } {
  return "_def" in value && "parse" in value && "optional" in value && !("_zod" in value);
}

export function isSchema(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return zod4Definition(value) !== undefined || isLegacySchema(value);
}

/** Runs an input's code where its failure is not the loader's to report. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
