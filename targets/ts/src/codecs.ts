import type { Declaration } from "@x/core";
import type { CodeWriter } from "@x/kit";
import { type CodecPlace, declarationCodec, parameterCodec } from "./codec-expressions.js";
import { type Code, call, flat, list, prefixed, writeCode } from "./layout.js";
import { headOf } from "./objects.js";
import { PatternTables } from "./patterns.js";
import type { FileScope } from "./scope.js";
import { typeArguments } from "./syntax.js";

export function writeCodecs(out: CodeWriter, file: FileScope): void {
  const tables = new PatternTables(file);
  const defined = new Set<Declaration>();
  for (const owner of file.module.declarations) {
    writeCodec(out, { file, tables, owner, defined });
    writeFunctions(out.blank(), owner, file);
    defined.add(owner);
  }
  tables.write(out);
}

/** A parameter for the codec of each type argument. */
function codecParameters(owner: Declaration, file: FileScope): string[] {
  return (owner.parameters ?? []).map(
    (name) => `${parameterCodec(name, file)}: ${file.support}.Codec<${file.parameter(name)}>`,
  );
}

function writeCodec(out: CodeWriter, at: CodecPlace): void {
  const { owner, file } = at;
  const head = `export const ${file.names.codec(owner).codec}`;
  const type = `${file.support}.Codec<${headOf(owner, file)}>`;
  if (!owner.parameters) {
    writeCode(out, prefixed(`${head}: ${type} = `, declarationCodec(at)), ";");
    return;
  }
  const open = `${typeArguments(file.parameters(owner))}(`;
  const signature = `${flat(list(open, codecParameters(owner, file), ")"))}: ${type} =>`;
  out.block(
    `${head} = ${file.support}.generic(`,
    () => out.line(signature).indented(() => writeCode(out, declarationCodec(at), ",")),
    ");",
  );
}

function writeFunctions(out: CodeWriter, owner: Declaration, file: FileScope): void {
  const names = file.names.codec(owner);
  const type = headOf(owner, file);
  const given = (owner.parameters ?? []).map((name) => parameterCodec(name, file));
  const codec: Code = given.length > 0 ? call(names.codec, ...given) : names.codec;
  const write = (action: "parse" | "serialize", [input, from]: string[], to: string): void => {
    const open = `export function ${names[action]}${typeArguments(file.parameters(owner))}(`;
    const options = `options?: ${file.support}.Options`;
    const parameters = [`${input}: ${from}`, ...codecParameters(owner, file), options];
    const body = call(`return ${file.support}.${action}`, codec, `${input}`, "options");
    writeCode(out, list(open, parameters, ")"), `: ${to} {`);
    out.indented(() => writeCode(out, body, ";"));
    out.line("}").blank();
  };
  write("parse", ["text", "string"], type);
  write("serialize", ["value", type], "string");
}
