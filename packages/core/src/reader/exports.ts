import { parameterOf } from "../layers/marks.js";
import { compareText } from "../model/graph.js";
import type { Binding, InputModule } from "./bindings.js";
import { isSchema, type Schema } from "./schema.js";
import { nameFor, pascalCase } from "./words.js";

export interface Export {
  readonly input: InputModule;
  readonly exported: string;
}

/** An ES module lists its exports by the alphabet. There the shorter name is the better guess. */
export function definitionsFirst(exports: InputModule["exports"]): string[] {
  const keys = Object.keys(exports);
  return isNamespaceObject(exports) ? keys.sort((a, b) => a.length - b.length) : keys;
}

/** Nothing, where a getter throws. */
export function valueAt(owner: object, key: string): unknown {
  try {
    return Reflect.get(owner, key);
  } catch {
    return undefined;
  }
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
    (key) => nameFor(key) === wanted && valueAt(exports, key) !== exports.default,
  );
  return isTaken ? `${wanted}Default` : ofFile;
}

/** Whether `a` got its export from `b`. Without imports to go by, a barrel exports more. */
export function isDownstream(a: Export, b: Export): boolean {
  const imports = (from: Export, to: Export): boolean =>
    from.input.imports?.includes(to.input.name) ?? false;
  const defines = ({ input, exported }: Export): boolean =>
    input.defines?.includes(exported) ?? false;
  if (a.input === b.input) return false;
  if (imports(a, b) !== imports(b, a)) return imports(a, b);
  // A barrel and the modules behind it may import each other.
  if (imports(a, b) && defines(a) !== defines(b)) return defines(b);
  const size = ({ input }: Export): number => Object.keys(input.exports).length;
  return ((a.input.layer ?? 0) - (b.input.layer ?? 0) || size(a) - size(b)) > 0;
}

/** The names that modules which are not inputs have for their schemas. */
export function lentNames(imported: readonly InputModule[]): Map<Schema, Binding> {
  const lent = new Map<Schema, Binding>();
  for (const module of imported.toSorted((a, b) => compareText(a.name, b.name))) {
    for (const key of definitionsFirst(module.exports)) {
      const schema = schemaAt(module.exports, key);
      if (!schema || lent.has(schema) || parameterOf(schema) !== undefined) continue;
      const exported = exportName(module, key);
      const name = nameFor(exported);
      lent.set(schema, { schema, name, isId: false, exported, lender: module.name });
    }
  }
  return lent;
}

/** What is not a schema, and even what throws when it is asked, is of no concern in a lender. */
function schemaAt(exports: InputModule["exports"], key: string): Schema | undefined {
  try {
    const value = exports[key];
    return isSchema(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
