import { compareText, type Declaration, isSecondName, type Model, type RefType } from "@x/core";
import type { CodeWriter } from "@x/kit";
import { isValue } from "./declarations.js";
import { list, writeCode } from "./layout.js";
import type { FileScope } from "./scope.js";

/** Takes out the aliases by which a module only passes on a type of another, under the same name. */
export function splitReexports(model: Model): {
  model: Model;
  reexports: ReadonlyMap<string, readonly RefType[]>;
} {
  const refsOf = (each: Declaration): RefType[] =>
    isSecondName(each) && each.type.name === each.name ? [each.type] : [];
  const modules = model.modules.map((module) => ({
    ...module,
    declarations: module.declarations.filter((each) => refsOf(each).length === 0),
  }));
  const reexports = new Map(
    model.modules.map(({ name, declarations }) => [name, declarations.flatMap(refsOf)]),
  );
  return { model: { ...model, modules }, reexports };
}

export function writeReexports(out: CodeWriter, refs: readonly RefType[], file: FileScope): void {
  if (refs.length === 0) return;
  const { names, lookup } = file;
  const taken = new Set(file.module.declarations.flatMap((each) => names.exports(each)));
  for (const module of [...new Set(refs.map((ref) => ref.module))].sort(compareText)) {
    const exports = refs
      .filter((ref) => ref.module === module)
      .map(lookup.declaration)
      .flatMap((each) =>
        names
          .exports(each)
          .map((name) => ({ name, isType: name === names.type(each) && !isValue(each, file) })),
      )
      .filter(({ name }) => !taken.has(name) && taken.add(name));
    const typesOnly = exports.every(({ isType }) => isType);
    const specifiers = exports.map(({ name, isType }) =>
      isType && !typesOnly ? `type ${name}` : name,
    );
    const open = typesOnly ? "export type {" : "export {";
    writeCode(out, list(open, specifiers, "}"), ` from ${file.pathTo(module)};`);
  }
  out.blank();
}
