import { readText } from "../files.js";
import type { Values } from "../values.js";

const VARIABLE = /\b(?:const|let|var)\s+([\p{ID_Continue}$]+)/gu;

/**
 * The exports in the order that the file declares them, where a module lists them by the alphabet.
 * It tells the definition from the alias in `export const Refund = Payment`.
 */
export function inSourceOrder(exports: Values, path: string): Values {
  const declared = [...(readText(path) ?? "").matchAll(VARIABLE)].map(([, name]) => name as string);
  const keys = new Set([
    ...declared.filter((name) => Object.hasOwn(exports, name)),
    ...Object.keys(exports),
  ]);
  return Object.fromEntries([...keys].map((key) => [key, exports[key]]));
}
