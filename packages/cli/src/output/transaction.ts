import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "../faults.js";
import { isInside, walk } from "../files.js";

export type Step =
  | { readonly write: string; readonly content: string | Uint8Array; readonly durable: boolean }
  /** The folders below `root` that this leaves empty go too. */
  | { readonly remove: string; readonly root: string };

const TEMPORARY = /\.zodx-(\d+)-\d+\.tmp$/;

export function isTemporary(path: string): boolean {
  return TEMPORARY.test(path);
}

/**
 * Writes all content to temporary files before it takes the first step, so a full disk changes
 * nothing. Each step is then one rename or removal, so a kill leaves only whole files.
 */
export function commit(steps: readonly Step[]): void {
  const temporary = (path: string, i: number): string =>
    join(dirname(path), `.zodx-${process.pid}-${i}.tmp`);
  const staged: { path: string; madeFolder?: string }[] = [];
  try {
    for (const [i, step] of steps.entries()) {
      if (!("write" in step)) continue;
      const path = temporary(step.write, i);
      staged.push({ path, madeFolder: mkdirSync(dirname(path), { recursive: true }) });
      writeFileSync(path, step.content, { flush: step.durable });
    }
    for (const [i, step] of steps.entries()) {
      if ("write" in step) renameSync(temporary(step.write, i), step.write);
      else removeFile(step.remove, step.root);
    }
  } catch (thrown) {
    for (const { path, madeFolder } of staged.reverse()) {
      removeFile(path, dirname(madeFolder ?? path));
    }
    throw thrown;
  }
}

/** Removes the temporary files of runs that were killed. */
export function sweep(folder: string): void {
  for (const path of walk(folder).files) {
    const owner = TEMPORARY.exec(path)?.[1];
    if (owner && !isRunning(Number(owner))) removeFile(path, folder);
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return codeOf(thrown) === "EPERM";
  }
}

/** Also removes the folders below `root` that this leaves empty. */
function removeFile(path: string, root: string): void {
  rmSync(path, { force: true });
  for (let folder = dirname(path); !isInside(folder, root); folder = dirname(folder)) {
    try {
      rmdirSync(folder);
    } catch {
      return;
    }
  }
}
