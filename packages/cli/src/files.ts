import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { codeOf } from "./faults.js";

/** The name of a TypeScript or JavaScript file. */
export const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/i;

/** Resolves a path that a user typed, whose separators may be those of Windows. */
export function resolvePath(base: string, path: string): string {
  return resolve(base, path.replaceAll("\\", "/"));
}

/** A relative path with forward slashes, the same on every system. */
export function portablePath(base: string, path: string): string {
  return relative(base, path).split(sep).join("/") || ".";
}

/** A relative path as an import would have it. */
export function specifierOf(folder: string, path: string): string {
  return portablePath(folder, path).replace(/^(?!\.\.\/)/, "./");
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** An absolute folder and those that hold it, from the inside out. */
export function ancestorsOf(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

function unlessMissing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT" || codeOf(thrown) === "ENOTDIR") return undefined;
    throw thrown;
  }
}

export function statOf(path: string): Stats | undefined {
  return unlessMissing(() => statSync(path));
}

/** UTF-8, unless a byte-order mark says UTF-16. The mark is dropped. */
export function decodeText(bytes: Uint8Array, options?: { fatal: boolean }): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8";
  return new TextDecoder(encoding, options).decode(bytes);
}

export function readText(path: string): string | undefined {
  return statOf(path)?.isFile() ? decodeText(readFileSync(path)) : undefined;
}

/** What is in a folder and below it, less hidden folders and installed packages. */
export function walk(root: string, deep = true): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of unlessMissing(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (entry.isFile() || (entry.isSymbolicLink() && statOf(path)?.isFile())) files.push(path);
      else if (deep && entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)) {
        folders.push(path);
      }
    }
  }
  return { files: files.sort(), folders };
}

/** Whether a path with forward slashes stays inside the folder that it starts from, on any system. */
export function staysInside(path: string): boolean {
  return path.split("/").every((part) => !/^\.{0,2}$|[\\:\0]/.test(part));
}
