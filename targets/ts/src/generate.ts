import { createLookup, type GeneratedFile, type Model, type TargetResult } from "@x/core";
import { bannerLines, CodeWriter } from "@x/kit";
import { writeLineComments } from "./comments.js";
import { writeDeclarations } from "./declarations.js";
import { Names } from "./names.js";
import type { TsSettings } from "./options.js";
import { FileScope } from "./scope.js";

export function generateFiles(model: Model, settings: TsSettings): TargetResult {
  const lookup = createLookup(model);
  const names = new Names(model, settings);
  const files = model.modules.map((module) =>
    moduleFile(new FileScope({ lookup, names, settings }, module)),
  );
  return { files, diagnostics: names.diagnostics };
}

function moduleFile(file: FileScope): GeneratedFile {
  const { settings, module } = file;
  const body = new CodeWriter(settings.indent);
  writeDeclarations(body, file);
  if (module.declarations.length === 0) body.line("export {};");

  // The imports are known only now.
  const head = new CodeWriter(settings.indent);
  writeLineComments(head, bannerLines(settings));
  file.writeImports(head);
  return { path: `${module.name}.ts`, content: `${head}\n${body}` };
}
