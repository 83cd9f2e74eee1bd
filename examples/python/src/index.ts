import { readFileSync } from "node:fs";
import { approximate, type GeneratedFile, type Module, type TargetFactory } from "@x/core";
import {
  bannerLines,
  CodeWriter,
  type CommonOptions,
  commonOptions,
  defineTarget,
  docLines,
  expandGenerics,
  lowerChecks,
} from "@x/kit";
import { writeDeclaration } from "./decoders.js";
import { type Names, nameAll } from "./names.js";
import { weaken } from "./weaken.js";

// Read once, on import: generating does no I/O.
const support = readFileSync(new URL("../support/zodx.py", import.meta.url), "utf8");

export type PythonOptions = Omit<CommonOptions, "indent">;

const specs = { header: commonOptions.header, includeComments: commonOptions.includeComments };

export const python: TargetFactory<PythonOptions> = defineTarget<PythonOptions, typeof specs>(
  "python",
  specs,
  (source, settings) => {
    const lowered = lowerChecks(expandGenerics(source));
    const { model, diagnostics } = approximate(lowered.model, weaken);
    const names = nameAll(model);
    const banner = bannerLines(settings).map((line) => `# ${line}`.trimEnd());
    const files = [
      { path: "zodx.py", content: support },
      ...model.modules.map((module) => writeModule(module, names, settings)),
    ];
    return {
      files: files.map((file) => ({ ...file, content: `${banner.join("\n")}\n\n${file.content}` })),
      diagnostics: [...lowered.diagnostics, ...diagnostics],
    };
  },
);

function writeModule(module: Module, names: Names, settings: PythonOptions): GeneratedFile {
  const out = new CodeWriter(4).line("from . import zodx as z");
  for (const name of module.imports) out.line(`from . import ${names.module(name)}`);
  const comment = (subject: Parameters<typeof docLines>[0]): void => {
    out.lines(docLines(subject, settings).map((line) => `# ${line}`.trimEnd()));
  };
  for (const each of module.declarations) writeDeclaration(each, { out, names, module, comment });
  return { path: `${names.module(module.name)}.py`, content: out.toString() };
}

export default python;
