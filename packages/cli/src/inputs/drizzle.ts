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

/** Whether it exports anything of Drizzle's, such as relations, which give no type. */
export function belongsToDrizzle(exports: Values): boolean {
  const kind = Symbol.for("drizzle:entityKind");
  return Object.values(exports).some((value) => kind in Object(Object(value).constructor));
}
