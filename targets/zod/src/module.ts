import { type Declaration, type GeneratedFile, isSecondName, type Module } from "@x/core";
import { bannerLines } from "@x/kit";
import { metaOf, moduleMetaOf } from "./meta.js";
import type { ZodSettings } from "./options.js";
import type { Plan } from "./plan.js";
import { type Dialect, Scope } from "./scope.js";
import {
  declarationStatement,
  QUICK_HELPER,
  refinerStatement,
  serviceStatement,
  TYPED_HELPER,
} from "./statements.js";

const DIALECTS: Record<ZodSettings["language"], readonly Dialect[]> = {
  ts: ["ts"],
  js: ["js", "d.ts"],
  both: ["ts", "js", "d.ts"],
};

export function writeModule(module: Module, plan: Plan, settings: ZodSettings): GeneratedFile[] {
  return DIALECTS[settings.language].map((dialect) => ({
    path: `${module.name}.${dialect}`,
    content: moduleText(module, new Scope(module, dialect, plan, settings)),
  }));
}

function moduleText(module: Module, scope: Scope): string {
  const { imports = [], reexports = [], refiners = [] } = moduleMetaOf(module);
  const constants = scope.plan.constantsOf(module);
  const declared = constants.map(
    (declaration) =>
      reexportStatement(declaration, scope) ?? declarationStatement(declaration, scope),
  );
  const statesTypes = scope.dialect === "ts" && constants.some((each) => metaOf(each).type);
  const statements = [
    statesTypes ? TYPED_HELPER : "",
    scope.usesQuick ? QUICK_HELPER : "",
    ...refiners.map((refiner) => refinerStatement(refiner, scope)),
    ...declared,
    ...module.services.map((service) => serviceStatement(service, scope)),
  ].filter(Boolean);
  const head = [
    ...(statements.some((text) => /\bz\./.test(text)) ? ['import * as z from "zod";'] : []),
    ...imports.filter((line) => scope.dialect !== "js" || !line.startsWith("import type ")),
    ...scope.imports(),
  ];
  const passedOn = reexports.map((name) => `export * from ${scope.specifier(name)};`);
  const banner = bannerLines(scope.settings).map((line) => `// ${line}`.trimEnd());
  const isEmpty = statements.length + passedOn.length === 0;
  const parts = [banner, head, passedOn].map((lines) => lines.join("\n"));
  const text = [...parts, ...(isEmpty ? ["export {};"] : statements)].filter(Boolean).join("\n\n");
  const unit = " ".repeat(scope.settings.indent);
  return `${text.replace(/\n(\t+)/g, (_, tabs: string) => `\n${unit.repeat(tabs.length)}`)}\n`;
}

/** A type that is declared in another module is passed on, so that it stays one and the same. */
function reexportStatement(declaration: Declaration, scope: Scope): string | undefined {
  if (!isSecondName(declaration)) return undefined;
  const own = scope.exported(declaration);
  const original = scope.exported(scope.plan.lookup.declaration(declaration.type));
  if (original.module === own.module) return undefined;
  const specifier = (part: "schema" | "type"): string =>
    original[part] === own[part] ? own[part] : `${original[part]} as ${own[part]}`;
  const names = specifier("schema") + scope.typed(`, type ${specifier("type")}`);
  return `export { ${names} } from ${scope.specifier(original.module)};`;
}
