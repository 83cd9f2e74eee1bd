/** Set in the environment of a run that `--watch` has started. */
export const WATCHED = "ZODX_WATCHED";

export interface RunMessage {
  readonly dependency: string;
}

export function isWatched(): boolean {
  return process.env[WATCHED] !== undefined && process.send !== undefined;
}

/** Tells the watcher of each dependency at once, as a broken input may never let the run finish. */
export class ReportedDependencies extends Set<string> {
  override add(dependency: string): this {
    if (!this.has(dependency)) process.send?.({ dependency } satisfies RunMessage);
    return super.add(dependency);
  }
}
