import type { Values } from "../values.js";

const MARKS = ["IsDrizzleTable", "Columns", "ViewBaseConfig", "isPgEnum"].map((name) =>
  Symbol.for(`drizzle:${name}`),
);

/** Whether a module exports a Drizzle table, view or enum. */
export function exportsDrizzle(exports: Values): boolean {
  return Object.values(exports).some(
    (value) => Object(value) === value && MARKS.some((mark) => mark in (value as object)),
  );
}
