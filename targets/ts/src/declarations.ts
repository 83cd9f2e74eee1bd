import {
  type AliasDeclaration,
  type Declaration,
  type EnumDeclaration,
  isSecondName,
  type UnionDeclaration,
} from "@x/core";
import type { CodeWriter } from "@x/kit";
import { jsDoc } from "./comments.js";
import { LINE_WIDTH } from "./layout.js";
import { headOf, supertypeOf, writeClass, writeInterface, writeSubtype } from "./objects.js";
import type { FileScope } from "./scope.js";
import { scalar } from "./syntax.js";
import { alternatives, frozenIf, JSON_VALUE, unionOf } from "./types.js";

/** One member of a union type, with the lines of its comment. */
interface Choice {
  readonly text: string;
  readonly comment?: readonly string[];
}

export function writeDeclarations(out: CodeWriter, file: FileScope): void {
  for (const declaration of file.module.declarations) {
    out.lines(jsDoc(declaration, file.settings));
    writeDeclaration(out, declaration, file);
    out.blank();
  }
  if (file.hasHelper(JSON_VALUE)) {
    const name = file.helper(JSON_VALUE, JSON_VALUE);
    const members = [
      "string",
      "number",
      "boolean",
      "null",
      `${name}[]`,
      `{ [key: string]: ${name} }`,
    ];
    writeUnionType(
      out,
      `type ${name}`,
      members.map((text) => ({ text })),
    );
    out.blank();
  }
}

/** Whether its name is also that of a class or an enum at run time. */
export function isValue(declaration: Declaration, file: FileScope): boolean {
  const { outType, enumType } = file.settings;
  if (declaration.kind === "enum") return enumType === "enum";
  const isSubtype = declaration.kind === "alias" && supertypeOf(declaration, file) !== undefined;
  return outType === "class" && (declaration.kind === "object" || isSubtype);
}

function writeDeclaration(out: CodeWriter, declaration: Declaration, file: FileScope): void {
  const { outType, enumType } = file.settings;
  const supertype = declaration.kind === "alias" && supertypeOf(declaration, file);
  if (supertype) writeSubtype(out, declaration, supertype, file);
  else if (declaration.kind === "object") {
    (outType === "class" ? writeClass : writeInterface)(out, declaration, file);
  } else if (declaration.kind === "enum" && enumType === "enum") {
    writeEnum(out, declaration, file);
  } else {
    writeUnionType(out, `export type ${headOf(declaration, file)}`, choicesOf(declaration, file));
    if (!isSecondName(declaration) || !isValue(file.lookup.declaration(declaration.type), file))
      return;
    // A class or an enum must be as usable under its second name as under its first.
    const original = file.names.type(file.lookup.declaration(declaration.type));
    out.line(
      `export const ${file.names.type(declaration)} = ${file.value(declaration.type.module, original)};`,
    );
  }
}

function writeEnum(out: CodeWriter, declaration: EnumDeclaration, file: FileScope): void {
  const members = file.names.members(declaration);
  out.block(`export enum ${file.names.type(declaration)} {`, () => {
    for (const [i, each] of declaration.values.entries()) {
      out.lines(jsDoc(each, file.settings)).line(`${members[i]} = ${scalar(each.value)},`);
    }
  });
}

function choicesOf(
  declaration: AliasDeclaration | EnumDeclaration | UnionDeclaration,
  file: FileScope,
): Choice[] {
  const at = { file, recursiveAlias: declaration.cycle === undefined ? undefined : declaration };
  const comments = new Map<string, readonly string[]>();
  const offer = (texts: readonly string[], comment: readonly string[] = []): void => {
    for (const [i, text] of texts.entries()) {
      comments.set(text, [...(comments.get(text) ?? []), ...(i === 0 ? comment : [])]);
    }
  };
  if (declaration.kind === "enum") {
    for (const each of declaration.values) offer([scalar(each.value)], jsDoc(each, file.settings));
  } else if (declaration.kind === "union") {
    for (const member of declaration.members) {
      const type = frozenIf(declaration.readonly, member.type);
      offer(alternatives(type, at), jsDoc(member, file.settings));
    }
  } else offer(alternatives(frozenIf(declaration.readonly, declaration.type), at));
  if (declaration.orUndefined) offer(["undefined"]);
  return unionOf([...comments.keys()]).map((text) => ({ text, comment: comments.get(text) }));
}

function writeUnionType(out: CodeWriter, head: string, choices: readonly Choice[]): void {
  const oneLine = `${head} = ${choices.map(({ text }) => text).join(" | ")};`;
  const hasComments = choices.some(({ comment }) => comment?.length);
  if (!hasComments && (choices.length === 1 || oneLine.length <= LINE_WIDTH)) {
    out.line(oneLine);
    return;
  }
  out.line(`${head} =`).indented(() => {
    for (const [i, { text, comment = [] }] of choices.entries()) {
      out.lines(comment).line(`| ${text}${i === choices.length - 1 ? ";" : ""}`);
    }
  });
}
