import { AsyncLocalStorage } from "node:async_hooks";
import { type Diagnostic, messageOf } from "@x/core";
import { codeOf, problem } from "../faults.js";
import { portablePath } from "../files.js";

/** How long a file may wait as it loads, in seconds. */
export const LOAD_TIMEOUT = 15;
const TICK_MS = 100;

/**
 * Inputs are programs. They may end the process, throw later, or wait for ever. The guard ends the
 * command then, with an error that names the file.
 */
export class Guard {
  timeout = LOAD_TIMEOUT;
  /** The file that started a timer or a connection, when that calls back. */
  readonly #origin = new AsyncLocalStorage<string | undefined>();
  #file?: string;
  #clock?: NodeJS.Timeout;
  #isIdle = false;
  #isOn = true;

  /** `report` must print at once, as the process ends after it. */
  constructor(
    private readonly cwd: string,
    private readonly report: (error: Diagnostic) => void,
  ) {
    process.on("beforeExit", () => {
      this.#isIdle = true;
    });
    process.on("exit", (status) => {
      if (this.#isIdle) this.#end(this.#file, "waits for something that never comes.");
      else this.#end(this.#culprit(), `ended the process, with status ${status}.`);
    });
    process.on("uncaughtException", (thrown) => {
      // The reader of a pipe has had enough, as `head` does.
      if (codeOf(thrown) === "EPIPE") return;
      const cause = `threw in the background: ${messageOf(thrown) || codeOf(thrown)}`;
      if (this.#end(this.#culprit(), cause)) process.exit(1);
    });
  }

  /** For `Session.loading`. */
  loading(file: string | undefined): void {
    this.#file = file;
    this.#origin.enterWith(file);
    clearInterval(this.#clock);
    if (file === undefined) return;
    // Counting ticks leaves out the time in which a large file computes.
    let ticks = 0;
    this.#clock = setInterval(() => {
      if (++ticks * TICK_MS < this.timeout * 1000) return;
      const hint =
        "Move what it waits for out of the module, or give it longer with --load-timeout.";
      if (this.#end(file, `is still waiting after ${this.timeout} s.`, hint)) process.exit(1);
    }, TICK_MS).unref();
  }

  /** The run has its result, which nothing that an input does later can change. */
  stop(): void {
    this.#isOn = false;
  }

  #culprit(): string | undefined {
    return this.#origin.getStore() ?? this.#file;
  }

  #end(path: string | undefined, cause: string, hint?: string): boolean {
    if (!this.#isOn) return false;
    this.stop();
    this.report(interruption(path, cause, this.cwd, hint));
    process.exitCode = 1;
    return true;
  }
}

export function interruption(
  path: string | undefined,
  cause: string,
  cwd: string,
  hint = "zodx runs each input to get its schemas. Keep other work out of it, leave it out with --exclude, or give it its variables with --env-file.",
): Diagnostic {
  const file = path && portablePath(cwd, path);
  return problem("load-failed", `${file ?? "An input or a plugin"} ${cause}`, {
    hint,
    ...(file && { file }),
  });
}
