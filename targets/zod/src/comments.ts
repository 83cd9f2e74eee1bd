import { type Annotations, type Declaration, mapType, type Traits, type Type } from "@x/core";
import { commentLines, docLines } from "@x/kit";
import type { ZodSettings } from "./options.js";

/** A documentation comment and its line break, or nothing. */
export function docComment(
  subject: Declaration | (Annotations & { readonly type?: Type }),
  settings: ZodSettings,
): string {
  if (!subject.description && !subject.deprecated && isWithoutNotes(subject)) return "";
  const own = "kind" in subject ? withoutKept(subject) : subject;
  const type = "type" in subject && subject.type && mapType(subject.type, withoutKept);
  const lines = docLines(type ? { ...own, type } : own, settings);
  const { deprecated } = subject;
  if (deprecated) {
    lines.push(...commentLines(`@deprecated ${deprecated === true ? "" : deprecated}`));
  }
  if (lines.length === 0) return "";
  const safe = lines.map(defuse);
  if (safe.length === 1) return `/** ${safe[0]} */\n`;
  return `/**\n${safe.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** Text must neither end the comment nor give orders to the compiler. */
export function defuse(line: string): string {
  return line.replaceAll("*/", "*\\/").replaceAll("@ts-", "\\@ts-");
}

/** Spares the common case a walk: a large Prisma schema has tens of thousands of bare fields. */
function isWithoutNotes(subject: Declaration | (Annotations & { readonly type?: Type })): boolean {
  if ("kind" in subject) return false;
  const { type } = subject;
  return !type || (type.kind === "ref" && !type.unenforced);
}

function withoutKept<Subject extends Traits>(subject: Subject): Subject {
  if (!subject.unenforced) return subject;
  return { ...subject, unenforced: subject.unenforced.filter(({ keptBy }) => keptBy !== "zod") };
}
