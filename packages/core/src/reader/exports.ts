import { parameterOf } from "../layers/marks.js";
import { compareText } from "../model/graph.js";
import type { Binding, InputModule } from "./bindings.js";
import { isSchema, type Schema } from "./schema.js";
import { nameFor, pascalCase } from "./words.js";

/** An ES module lists its exports by the alphabet. There the shorter name is the better guess. */
export function definitionsFirst(exports: InputModule["exports"]): string[] {
  const keys = Object.keys(exports);
  return isNamespaceObject(exports) ? keys.sort((a, b) => a.length - b.length) : keys;
}

export function isNamespaceObject(exports: object): boolean {
  return Reflect.get(exports, Symbol.toStringTag) === "Module";
}

/** A default export is named after its file, unless a named export has that name. */
export function exportName({ name, exports }: InputModule, exported: string): string {
  if (exported !== "default") return exported;
  const ofFile = pascalCase(name.replace(/^.*\//, ""));
  const wanted = nameFor(ofFile);
  const isTaken = Object.keys(exports).some(
    (key) => nameFor(key) === wanted && exports[key] !== exports.default,
  );
  return isTaken ? `${wanted}Default` : ofFile;
}

/** Whether `a` got an export from `b`. Without imports to go by, a barrel exports more. */
export function isDownstream(a: InputModule, b: InputModule): boolean {
  if (a === b || b.imports?.includes(a.name)) return a.imports?.includes(b.name) ?? false;
  if (a.imports?.includes(b.name)) return true;
  const size = ({ exports }: InputModule): number => Object.keys(exports).length;
  return ((a.layer ?? 0) - (b.layer ?? 0) || size(a) - size(b)) > 0;
}

/** The names that modules which are not inputs have for their schemas. */
export function lentNames(imported: readonly InputModule[]): Map<Schema, Binding> {
  const lent = new Map<Schema, Binding>();
  for (const module of imported.toSorted((a, b) => compareText(a.name, b.name))) {
    for (const key of definitionsFirst(module.exports)) {
      const schema = module.exports[key];
      if (!isSchema(schema) || lent.has(schema) || parameterOf(schema) !== undefined) continue;
      const exported = exportName(module, key);
      const name = nameFor(exported);
      lent.set(schema, { schema, name, isId: false, exported, lender: module.name });
    }
  }
  return lent;
}
