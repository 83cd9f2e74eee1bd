import { readFileSync } from "node:fs";
import typescript from "typescript";

const parsed = new Map<string, typescript.SourceFile>();

/** A program whose libraries are parsed once for all tests. `overrides` replaces files by suffix. */
export function compile(roots: string[], given: object, overrides: Record<string, string> = {}) {
  const { options, errors } = typescript.convertCompilerOptionsFromJson(
    { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", ...given },
    process.cwd(),
  );
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  const host = typescript.createCompilerHost(options);
  host.getSourceFile = (path, version) => {
    const override = Object.entries(overrides).find(([suffix]) => path.endsWith(suffix))?.[1];
    const file =
      parsed.get(path) ??
      typescript.createSourceFile(path, override ?? readFileSync(path, "utf8"), version);
    if (path.includes("node_modules")) parsed.set(path, file);
    return file;
  };
  return typescript.createProgram(roots, options, host);
}

/** The compiler's complaints about the root files, with those of declaration emit. */
export function complaints(program: typescript.Program): string[] {
  const files = program.getRootFileNames().map((path) => program.getSourceFile(path));
  const all = files.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(program.getCompilerOptions().declaration ? program.getDeclarationDiagnostics(file) : []),
  ]);
  return [...program.getOptionsDiagnostics(), ...all].map(({ file, start = 0, messageText }) => {
    const line = file?.text.slice(file.text.lastIndexOf("\n", start) + 1).split("\n")[0];
    return `${file?.fileName}: ${typescript.flattenDiagnosticMessageText(messageText, " ")} ${line}`;
  });
}
