import type { Annotations } from "@x/core";
import { commentLines, docLines } from "@x/kit";
import type { GoSettings } from "./options.js";

type Subject = Parameters<typeof docLines>[0];

/** A subject's description, the target's own note, and its deprecation, as paragraphs. */
export function describe(
  subject: Subject,
  settings: GoSettings,
  note: readonly string[] = [],
): string[] {
  const paragraphs = [docLines(subject, settings), note, deprecation(subject)];
  return paragraphs
    .filter((lines) => lines.some((line) => line !== ""))
    .flatMap((lines, i) => (i > 0 ? ["", ...lines] : lines));
}

function deprecation({ deprecated }: Annotations): string[] {
  if (deprecated === undefined) return [];
  return commentLines(`Deprecated: ${deprecated === true ? "do not use." : deprecated}`);
}

/** Text that looks like a build constraint would be moved by gofmt and refused by vet. */
export function comment(lines: readonly string[]): string[] {
  return lines.map((line) => `// ${line.replace(/(\+|go:)(?=build)/g, "$1 ")}`.trimEnd());
}

/**
 * A comment on a top-level declaration, which gofmt reads as markup and rewrites. This leaves it
 * nothing to rewrite: no indentation, paired quotes, link definitions or implied headings.
 */
export function docComment(lines: readonly string[]): string[] {
  const plain = lines
    .map((line) =>
      line
        .trim()
        .replace(/^#\s+/, "# ")
        .replace(/^(\[.*?\]):/, "$1 :")
        .replace(/''/g, '""')
        .replace(/`{2,}/g, (run) => (run.length === 2 ? "`" : "```")),
    )
    .filter((line, i, all) => line !== "" || (i > 0 && all[i - 1] !== ""));
  // A line that stands alone between paragraphs is taken for a heading, unless it ends in a stop.
  const isHeading = (line: string, i: number): boolean =>
    plain[i - 1] === "" && plain[i + 1] === "" && /^\p{Lu}(.*[\p{L}\p{N}])?$/u.test(line);
  return comment(plain.map((line, i) => (isHeading(line, i) ? `${line}.` : line)));
}
