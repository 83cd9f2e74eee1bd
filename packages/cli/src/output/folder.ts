import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { PreviousOutput } from "@x/core";
import { portablePath, readText, statOf, walk } from "../files.js";
import { isTemporary } from "./transaction.js";

/** The output folder. Core's paths start with a target's name, which a flat folder leaves out. */
export class OutputFolder implements PreviousOutput {
  readonly #read = new Set<string>();
  #realRoot?: string;

  constructor(
    readonly root: string,
    readonly targets: readonly string[],
    private readonly flat: boolean,
  ) {}

  /** The same for each way to spell the folder, also through a link. */
  get realRoot(): string {
    this.#realRoot ??= realPath(this.root);
    return this.#realRoot;
  }

  folderOf(target: string): string {
    return this.flat ? this.root : join(this.root, target);
  }

  /** Where one of core's paths lies, from the root. */
  place(path: string): string {
    return this.flat ? path.slice(`${this.targets[0]}/`.length) : path;
  }

  list(): string[] {
    return this.targets.flatMap((target) => {
      const folder = this.folderOf(target);
      return walk(folder)
        .files.filter((file) => !isTemporary(file))
        .map((file) => `${target}/${portablePath(folder, file)}`);
    });
  }

  read(path: string): string | undefined {
    this.#read.add(path);
    return readText(join(this.root, this.place(path)));
  }

  wasRead(path: string): boolean {
    return this.#read.has(path);
  }
}

/** Follows links in as much of the path as exists. */
function realPath(path: string): string {
  if (statOf(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}
