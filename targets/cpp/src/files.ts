import type { GeneratedFile } from "@x/core";
import { bannerLines, CodeWriter, constantCase, relativePath } from "@x/kit";
import { compiledOf, defineCodec, isCompiled, writeCodec } from "./codecs.js";
import { comparesInSource, scopeOf, writeAnnouncement, writeGroup } from "./declarations.js";
import { withoutMacros } from "./macros.js";
import { defineEquality } from "./objects.js";
import type { CppSettings } from "./options.js";
import type { Plan, PlannedModule } from "./plan.js";
import { RuleWriter } from "./rules.js";
import { Scope } from "./scope.js";
import { isSynonym } from "./shapes.js";
import { inlinedSupport, SUPPORT_VERSION } from "./support.js";
import { commentLine, writeDocs } from "./syntax.js";
import { Tables } from "./tables.js";

export interface ModuleFile extends GeneratedFile {
  /** The support files that it includes. */
  readonly support: readonly string[];
}

export function bannerOf(settings: CppSettings): string {
  return bannerLines(settings)
    .map((line) => `${commentLine("//", line)}\n`)
    .join("");
}

export function headerOf(planned: PlannedModule, plan: Plan): ModuleFile {
  const { module, namespace, groups, announced } = planned;
  const { settings } = plan;
  const file = fileOf(module.name);
  const site = { plan, includes: new Set<string>() };
  const id = idOf(planned, "hpp");

  const types = written(settings, (out) => {
    if (announced.length > 0) {
      out.line("// nlohmann asks about these types before their codecs exist.");
      for (const entity of announced) writeAnnouncement(out, scopeOf(entity, site));
      out.lines(conversions);
    }
    groups.forEach((group) => {
      writeGroup(out, group, site);
    });
    if (announced.length === 0 && !settings.skipSerialize) out.blank().lines(conversions);
  });
  const codecs = codecSection(
    planned,
    plan,
    new Tables(`tables_${id}`, site.includes),
    (out, all) => {
      all.forEach((rules) => {
        writeCodec(out, rules);
      });
    },
  );
  if (!settings.skipSerialize) {
    for (const name of codecSupport(settings)) site.includes.add(name);
  }

  const guard = `ZODX_${constantCase(module.name)}_${id.toUpperCase()}_HPP`.replace("__", "_");
  const imports = module.imports.map((name) => `${relativePath(file, fileOf(name))}.hpp`);
  const { text, support } = includeSection(file, site.includes, imports, settings);
  const docs = written(settings, (out) =>
    writeDocs(out, { description: module.description }, settings),
  );
  const sections = [
    bannerOf(settings),
    `#ifndef ${guard}\n#define ${guard}\n`,
    text,
    settings.skipSerialize ? "" : versionCheck,
    withoutMacros(join([docs + inNamespace(namespace.levels, settings, types), codecs])),
    `#endif  // ${guard}\n`,
  ];
  return { path: `${file}.hpp`, content: join(sections), support };
}

export function sourceOf(planned: PlannedModule, plan: Plan): ModuleFile {
  const { module, namespace } = planned;
  const { settings } = plan;
  const file = fileOf(module.name);
  const site = { plan, includes: new Set<string>() };
  const compared = planned.entities.map((entity) => scopeOf(entity, site)).filter(comparesInSource);
  const comparisons = written(settings, (out) => {
    for (const at of compared) defineEquality(out, at, false);
  });
  const tables = new Tables(`tables_${idOf(planned, "cpp")}`, site.includes);
  const codecs = codecSection(planned, plan, tables, (out, all) => {
    const compiled = all.filter(({ at }) => isCompiled(at));
    for (const rules of compiled) defineCodec(out, rules);
    out.blank().lines(compiled.map(({ at }) => `template struct ${compiledOf(at)};`));
  });
  const { text, support } = includeSection(file, site.includes, [], settings);
  const header = `#include "${relativePath(file, file)}.hpp"\n`;
  const own = compared.length > 0 ? inNamespace(namespace.levels, settings, comparisons) : "";
  const sections = [bannerOf(settings), header, text, withoutMacros(join([own, codecs]))];
  return { path: `${file}.cpp`, content: join(sections), support };
}

/**
 * A module's path without an extension. An `#include` has no escapes: a quote or a line break ends
 * it, and the standard leaves the meaning of `/*` and of trigraphs there to the compiler.
 */
function fileOf(module: string): string {
  return module.replace(/["\p{Cc}]|(?<=^|\/)\*|(?<=\?)\?/gu, "_");
}

const conversions = ["using zodx::from_json;", "using zodx::to_json;"];

const versionCheck = `static_assert(zodx::support_version == ${SUPPORT_VERSION}, "Generate all headers with one version of zodx.");\n`;

function join(sections: readonly string[]): string {
  return sections.filter((section) => section !== "").join("\n");
}

/**
 * Tells the file from those of other runs, which may have the same name and namespace, but cannot
 * have the same types. Taking only the first type's name keeps it steady as the model grows.
 */
function idOf(planned: PlannedModule, extension: string): string {
  const [first = ""] = planned.entities.map(({ name }) => name).sort();
  const parts = [...planned.namespace.levels, first, planned.module.name, extension];
  let hash = 0x811c9dc5;
  for (const char of parts.join("\n")) {
    hash = Math.imul(hash ^ (char.codePointAt(0) as number), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}

function written({ indent }: CppSettings, write: (out: CodeWriter) => void): string {
  const out = new CodeWriter(indent);
  write(out);
  return out.toString();
}

function inNamespace(
  namespace: readonly string[],
  { standard }: CppSettings,
  text: string,
): string {
  const levels = standard === 17 ? [namespace.join("::")] : namespace;
  const open = levels.map((name) => `namespace ${name} {\n`).join("");
  const close = levels
    .toReversed()
    .map((name) => `}  // namespace ${name}\n`)
    .join("");
  return `${open}\n${text}\n${close}`;
}

function codecSection(
  planned: PlannedModule,
  plan: Plan,
  tables: Tables,
  write: (out: CodeWriter, codecs: readonly RuleWriter[]) => void,
): string {
  const { settings } = plan;
  if (settings.skipSerialize) return "";
  const site = { plan, includes: tables.includes };
  const codecs = planned.entities
    .filter(({ declaration }) => !isSynonym(declaration, plan))
    .map((entity) => new RuleWriter(new Scope(site, entity), tables));
  const body = written(settings, (out) => write(out, codecs));
  if (body === "") return "";
  const declared = written(settings, (out) => tables.declare(out));
  const defined = written(settings, (out) => tables.define(out));
  const text = declared === "" ? body : `${declared}\n${body}\n${defined}`;
  return inNamespace(["zodx", "codec"], settings, text);
}

function codecSupport({ standard, parser, split }: CppSettings): string[] {
  return [
    "json",
    // Even where no type has an optional, a program may decode one.
    standard === 11 ? "boost" : "std",
    ...(parser === "simdjson" ? ["simdjson"] : []),
    ...(split ? ["compiled"] : []),
  ];
}

function includeSection(
  module: string,
  includes: ReadonlySet<string>,
  imports: readonly string[],
  { inlineSupport }: CppSettings,
): { text: string; support: string[] } {
  const sorted = [...includes].sort();
  const support = sorted.filter((name) => !name.startsWith("<"));
  const lines = (headers: readonly string[]): string =>
    headers.map((header) => `#include ${header}\n`).join("");
  const linked = inlineSupport
    ? []
    : support.map((n) => `${relativePath(module, `zodx/${n}`)}.hpp`);
  const text = join([
    lines(sorted.filter((header) => /^<\w+>$/.test(header))),
    lines(sorted.filter((header) => /^<.*\//.test(header))),
    lines([...imports, ...linked].sort().map((path) => `"${path}"`)),
    inlineSupport ? inlinedSupport(support) : "",
  ]);
  return { text, support: inlineSupport ? [] : support };
}
