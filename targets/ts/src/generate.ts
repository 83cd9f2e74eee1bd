import {
  createLookup,
  type GeneratedFile,
  type Model,
  type RefType,
  type TargetResult,
} from "@x/core";
import { bannerLines, CodeWriter, docLines } from "@x/kit";
import { writeCodecs } from "./codecs.js";
import { defuse, writeLineComments } from "./comments.js";
import { writeDeclarations } from "./declarations.js";
import { Names } from "./names.js";
import type { TsSettings } from "./options.js";
import { dropUnsupportedPatterns } from "./patterns.js";
import { splitReexports, writeReexports } from "./reexports.js";
import { FileScope } from "./scope.js";
import { supportLines, supportModule } from "./support.js";

export function generateFiles(original: Model, settings: TsSettings): TargetResult {
  const { model: declared, reexports } = splitReexports(original);
  const { model, diagnostics } = settings.codecs
    ? dropUnsupportedPatterns(declared)
    : { model: declared, diagnostics: [] };
  const project = { lookup: createLookup(model), names: new Names(model, settings), settings };
  const support = settings.codecs && !settings.inlineSupport ? supportModule(model) : undefined;
  const files = model.modules.map((module) =>
    moduleFile(new FileScope(project, module), reexports.get(module.name) ?? [], support),
  );
  if (support !== undefined) {
    const content = startFile(settings).lines(supportLines(settings)).toString();
    files.push({ path: `${support}.ts`, content });
  }
  return { files, diagnostics: [...diagnostics, ...project.names.diagnostics] };
}

function startFile(settings: TsSettings): CodeWriter {
  const out = new CodeWriter(settings.indent);
  writeLineComments(out, bannerLines(settings));
  return out;
}

function moduleFile(
  file: FileScope,
  reexports: readonly RefType[],
  support: string | undefined,
): GeneratedFile {
  const { settings, module } = file;
  const body = new CodeWriter(settings.indent);
  const hasCodecs = settings.codecs && module.declarations.length > 0;
  writeReexports(body, reexports, file);
  writeDeclarations(body, file);
  if (hasCodecs && support === undefined) {
    const lines = supportLines(settings, (name) => file.global(name));
    body.block(`export namespace ${file.support} {`, () => body.lines(lines)).blank();
  }
  if (hasCodecs) writeCodecs(body, file);
  if (module.declarations.length + reexports.length === 0) body.line("export {};");

  // The imports are known only now.
  const head = startFile(settings);
  writeLineComments(head, docLines(module, settings).map(defuse));
  file.writeImports(head);
  if (hasCodecs && support !== undefined) {
    head.line(`import * as ${file.support} from ${file.pathTo(support)};`);
  }
  return { path: `${module.name}.ts`, content: `${head}\n${body}` };
}
