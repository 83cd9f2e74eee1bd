import type { Annotations, Declaration, Type } from "@x/core";
import { type CodeWriter, type CommonOptions, commentLines, docLines } from "@x/kit";

type Subject = Declaration | (Annotations & { readonly type?: Type });

/** The lines of a JSDoc comment, marks included. None when there is nothing to say. */
export function jsDoc(subject: Subject, options: CommonOptions): string[] {
  const { deprecated } = subject;
  const tags = deprecated
    ? commentLines(`@deprecated ${deprecated === true ? "" : deprecated}`)
    : [];
  const lines = [...docLines(subject, options), ...tags].map(defuse);
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Text must neither end the comment nor give orders to the compiler. */
export function defuse(line: string): string {
  return line.replaceAll("*/", "*\\/").replaceAll("@ts-", "\\@ts-");
}

export function writeLineComments(out: CodeWriter, lines: readonly string[]): void {
  out.lines(lines.map((line) => `// ${line}`.trimEnd())).blank();
}
