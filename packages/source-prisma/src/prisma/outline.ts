import type { SchemaFiles } from "./engine.js";

/** A line that opens a block or stands in one. */
export interface Entry {
  readonly file: string;
  readonly line: number;
  /** `User`, or `User.email`. */
  readonly path: string;
  /** The word that opens the block. */
  readonly keyword: string;
  readonly text: string;
}

/** Where each block and field stands, which Prisma's description of a schema does not say. */
export function outlineOf(files: SchemaFiles): Entry[] {
  const entries: Entry[] = [];
  for (const [file, content] of files) {
    let block: { keyword: string; path: string } | undefined;
    for (const [i, text] of content.split("\n").entries()) {
      const [, keyword, name] = /^\s*(\w+)\s+([^\s{]+)\s*\{/.exec(text) ?? [];
      const [, field] = /^\s*([\p{L}_][\p{L}\d_]*)/u.exec(text) ?? [];
      if (keyword && name) block = { keyword, path: name };
      else if (/^\s*\}/.test(text)) block = undefined;
      if (!block) continue;
      const path = field && !keyword ? `${block.path}.${field}` : block.path;
      entries.push({ file, line: i + 1, path, keyword: block.keyword, text });
    }
  }
  return entries;
}
