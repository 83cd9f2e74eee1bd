import type { InputModule } from "@x/core";
import { readText } from "../files.js";
import type { Values } from "../values.js";

const VARIABLE = /\b(?:const|let|var)\s+([\p{ID_Continue}$]+)/gu;
/** `namespace Billing {`, and the end of what TypeScript makes of that: `})(Billing || (`. */
const NAMESPACE =
  /\bnamespace\s+([\p{ID_Continue}$.]+)\s*\{|\}\)\(([\p{ID_Continue}$]+)(?: = [\p{ID_Continue}$.]+)? \|\| \(/gu;

export type Outline = Required<Pick<InputModule, "exports" | "defines" | "namespaces">>;

/**
 * What only a module's text tells. Its exports come in the order that the file declares them, where
 * a module lists them by the alphabet: that tells the alias in `export const Refund = Payment`.
 */
export function outline(values: Values, path: string): Outline {
  const text = readText(path) ?? "";
  const defines = [...text.matchAll(VARIABLE)]
    .map(([, name]) => name as string)
    .filter((name) => Object.hasOwn(values, name));
  const exports = Object.create(null);
  for (const key of new Set([...defines, ...Object.keys(values)])) {
    // Reading an export may throw, which is a fault only if that export is wanted.
    Object.defineProperty(exports, key, { enumerable: true, get: () => values[key] });
  }
  const namespaces = [...text.matchAll(NAMESPACE)].flatMap(([, written, compiled]) =>
    (written ?? (compiled as string)).split("."),
  );
  return { exports, defines, namespaces };
}

/** The names of the exports that pass the test. One that throws when it is touched does not. */
export function exportsWhere(exports: Values, test: (value: unknown) => boolean): string[] {
  return Object.keys(exports).filter((key) => {
    try {
      return test(exports[key]);
    } catch {
      return false;
    }
  });
}
