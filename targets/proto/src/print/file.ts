import { bannerLines, CodeWriter, commentLines } from "@x/kit";
import type { Report } from "../diagnostics.js";
import type { ProtoSettings } from "../options.js";
import type { ProtoFile, ProtoService } from "../plan/types.js";
import { type Printer, printBlock, printDefinition } from "./definitions.js";
import { fileOptionLines } from "./file-options.js";
import { References } from "./references.js";
import { comment, quote } from "./text.js";

export function printFile(
  file: ProtoFile,
  files: readonly ProtoFile[],
  settings: ProtoSettings,
  report: Report,
): string {
  const { header, banner, indent, fileOptions = {} } = settings;
  const references = new References(file, files);
  const printer: Printer = { out: new CodeWriter(indent), references, settings, report };
  for (const definition of file.definitions) printDefinition(printer, definition);
  for (const service of file.services) printService(printer, service);

  const sections = [
    comment(banner ? bannerLines(settings) : header ? commentLines(header) : []),
    ['syntax = "proto3";'],
    [...comment(file.docs), `package ${file.package};`],
    [...references.imports].sort().map((path) => `import ${quote(path)};`),
    fileOptionLines({ ...fileOptions, ...file.options }, file.package),
    [printer.out.toString().trimEnd()],
  ];
  const texts = sections.map((lines) => lines.join("\n")).filter(Boolean);
  return `${texts.join("\n\n")}\n`;
}

function printService(printer: Printer, service: ProtoService): void {
  const { out, references } = printer;
  const hidden = new Set(service.rpcs.map(({ name }) => name));
  printBlock(out, `service ${service.name}`, service, false, () => {
    for (const rpc of service.rpcs) {
      const request = (rpc.requestStream ? "stream " : "") + references.to(rpc.request, hidden);
      const response = (rpc.responseStream ? "stream " : "") + references.to(rpc.response, hidden);
      const line = `rpc ${rpc.name}(${request}) returns (${response})`;
      out.lines(comment(rpc.docs));
      if (rpc.deprecated) out.block(`${line} {`, () => out.line("option deprecated = true;"));
      else out.line(`${line};`);
    }
  });
}
