import type { Config } from "./config/config.js";

/** What the parts of one run share. */
export interface Session {
  /** The folder that relative paths start from, in the config and in messages. */
  readonly cwd: string;
  /** The files and folders that the result depends on, gathered as they are met. */
  readonly dependencies: Set<string>;
  /** The modules that inputs may import, but that are not to be loaded. */
  readonly stubs?: Config["stubs"];
  /** The exports that will be read. What a stub or an old Zod does to the others is no error. */
  readonly only?: Config["only"];
  /** Announces the work that is about to start. */
  step(description: string): void;
  /** Told the absolute path of the user's file whose body runs, and `undefined` after the last. */
  loading?(file: string | undefined): void;
}
