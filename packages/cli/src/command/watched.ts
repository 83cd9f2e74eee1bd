/** Set in the environment of a run that `--watch` has started. */
export const WATCHED = "ZODX_WATCHED";

/** What a run tells the watcher as it goes, as a broken input may never let it finish. */
export interface RunMessage {
  readonly dependency?: string;
  /** The file that is running, or null after the last. */
  readonly loading?: string | null;
  /** It has printed its result. */
  readonly reported?: true;
}

export function isWatched(): boolean {
  return process.env[WATCHED] !== undefined && process.send !== undefined;
}

/** Under a key of its own, as an input may send messages too. */
export function tellWatcher(message: RunMessage): void {
  if (isWatched() && process.connected) process.send?.({ [WATCHED]: message });
}

export class ReportedDependencies extends Set<string> {
  override add(dependency: string): this {
    if (!this.has(dependency)) tellWatcher({ dependency });
    return super.add(dependency);
  }
}
