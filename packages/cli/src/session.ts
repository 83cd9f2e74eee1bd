/** What the parts of one run share. */
export interface Session {
  /** The folder that relative paths start from, in the config and in messages. */
  readonly cwd: string;
  /** The files and folders that the result depends on, gathered as they are met. */
  readonly dependencies: Set<string>;
  /** Announces the work that is about to start. */
  step(description: string): void;
}
