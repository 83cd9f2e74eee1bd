import {
  createLookup,
  type Declaration,
  type Diagnostic,
  isSecondName,
  type Model,
  type Module,
  type TargetResult,
} from "@x/core";
import { bannerLines, CodeWriter, lowerChecks, NameScope } from "@x/kit";
import { writeAlias } from "./aliases.js";
import { comment, describe } from "./comments.js";
import type { FileContext, PackageContext, Place } from "./context.js";
import { writeType } from "./definitions.js";
import { writeEnum } from "./enums.js";
import { fileNames } from "./file-names.js";
import { settleGenerics } from "./generics.js";
import { integerTypes } from "./integers.js";
import { exportedName, namePackage, supportNames } from "./names.js";
import { mapObject } from "./objects.js";
import type { GoSettings } from "./options.js";
import { type Code, supportCode, supportFile } from "./support.js";
import { alignRows } from "./syntax.js";
import { withMessage } from "./types.js";
import { writeUnion } from "./unions.js";

export function generatePackage(input: Model, settings: GoSettings): TargetResult {
  const lowered = lowerChecks(input, { keep: ["jwt"] });
  const model = settleGenerics(lowered.model);
  const diagnostics: Diagnostic[] = [...lowered.diagnostics];
  const lookup = createLookup(model);
  const names = namePackage(model, diagnostics);
  const context = {
    settings,
    lookup,
    names,
    integerType: integerTypes(model, lookup),
    diagnostics,
  };

  const paths = fileNames(model.modules.map(({ name }) => name));
  const companions = new Map<Declaration, readonly string[]>();
  const parts = model.modules
    .map((module) => ({ module, file: writeModule(context, module, companions) }))
    .map(({ module, file }) => {
      for (const each of module.declarations) writeCompanionAliases(file, each, companions);
      return [moduleCode(file, module)];
    });
  if (settings.inlineSupport && parts[0]) parts[0].push(supportCode());
  else {
    paths.push(supportFile);
    parts.push([supportCode()]);
  }
  const files = parts.map((each, i) => ({
    path: `${paths[i]}.go`,
    content: printFile(settings, each),
  }));
  return { files, diagnostics };
}

/** Notes in `companions` the names that each type brings along: constants, members and tuples. */
function writeModule(
  context: PackageContext,
  module: Module,
  companions: Map<Declaration, readonly string[]>,
): FileContext {
  const file: FileContext = {
    ...context,
    types: new CodeWriter("\t"),
    codecs: new CodeWriter("\t"),
    tables: new CodeWriter("\t"),
    tableNames: new Map(),
    imports: new Set(),
  };
  const { claimed } = context.names.scope;
  for (const declaration of module.declarations) {
    const start = claimed.length;
    writeDeclaration(file, declaration);
    companions.set(declaration, claimed.slice(start));
  }
  return file;
}

/** `OrderStatusPaid` must stay when `OrderStatus` becomes a second name for `CartStatus`. */
function writeCompanionAliases(
  { names, lookup, types }: FileContext,
  alias: Declaration,
  companions: ReadonlyMap<Declaration, readonly string[]>,
): void {
  if (!isSecondName(alias)) return;
  const original = lookup.declaration(alias.type);
  const [from, to] = [original, alias].map((each) => names.types.get(each)) as [string, string];
  const rows = (companions.get(original) ?? []).flatMap((name) => {
    const wanted = to + name.slice(from.length);
    const isFree = name.startsWith(from) && names.scope.claim(wanted) === wanted;
    return isFree ? { comment: [], cells: [wanted, `= ${name}`] } : [];
  });
  if (rows.length === 0) return;
  const keyword = original.kind === "enum" ? "const" : "type";
  types.blank().block(`${keyword} (`, () => types.lines(alignRows(rows)), ")");
}

function moduleCode(file: FileContext, module: Module): Code {
  const about = comment(describe(module, file.settings))
    .map((line) => `${line}\n`)
    .join("");
  const sections = [about, file.types, file.codecs, file.tables].map(String);
  return { imports: file.imports, text: sections.filter((text) => text !== "").join("\n") };
}

function writeDeclaration(file: FileContext, declaration: Declaration): void {
  const name = file.names.types.get(declaration) as string;
  const place: Place = { file, name, holder: declaration };
  if (declaration.kind === "enum") writeEnum(place, declaration);
  else if (declaration.kind === "union") writeUnion(place, declaration);
  else if (declaration.kind === "alias") writeAlias(place, declaration);
  else {
    const parameters = nameParameters(file, declaration.parameters);
    const { type, codec } = mapObject({ ...place, parameters }, declaration);
    writeType(file, {
      name,
      doc: describe(declaration, file.settings),
      parameters: [...parameters.values()],
      type,
      codec: withMessage(codec, declaration.message),
    });
  }
}

/** A parameter would hide a type of its name from the generic's own fields. */
function nameParameters(
  { names }: FileContext,
  parameters: readonly string[] = [],
): Map<string, string> {
  if (parameters.length === 0) return new Map();
  const scope = new NameScope({ reserved: new Set([...supportNames, ...names.types.values()]) });
  return new Map(parameters.map((name) => [name, scope.claim(exportedName(name))]));
}

function printFile(settings: GoSettings, parts: readonly Code[]): string {
  const out = new CodeWriter("\t");
  out
    .lines(comment(bannerLines(settings)))
    .blank()
    .line(`package ${settings.package}`)
    .blank();
  const imports = [...new Set(parts.flatMap((part) => [...part.imports]))].sort();
  if (imports.length === 1) out.line(`import "${imports[0]}"`);
  else if (imports.length > 1) {
    out.block("import (", () => out.lines(imports.map((path) => `"${path}"`)), ")");
  }
  return [String(out), ...parts.map(({ text }) => text)].filter((text) => text !== "").join("\n");
}
