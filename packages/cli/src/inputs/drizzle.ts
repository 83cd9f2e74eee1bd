import type { Values } from "../values.js";
import { exportsWhere } from "./outline.js";

const MARKS = ["IsDrizzleTable", "Columns", "ViewBaseConfig", "isPgEnum"].map((name) =>
  Symbol.for(`drizzle:${name}`),
);

/** Whether a module exports a Drizzle table, view or enum. */
export function exportsDrizzle(exports: Values): boolean {
  return exportsWhere(exports, (value) => MARKS.some((mark) => mark in Object(value))).length > 0;
}

/** Whether it exports anything of Drizzle's, such as relations, which give no type. */
export function belongsToDrizzle(exports: Values): boolean {
  const kind = Symbol.for("drizzle:entityKind");
  return exportsWhere(exports, (value) => kind in Object(Object(value).constructor)).length > 0;
}
