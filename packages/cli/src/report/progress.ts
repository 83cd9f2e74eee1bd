const PATIENCE_MS = 1500;
const CLEAR_LINE = "\r\x1b[K";

interface Progress {
  step(description: string): void;
  stop(): void;
}

/**
 * A terminal shows the current step on one line, at once, as no timer fires during a long
 * synchronous step. A log gets a line for each step, but only once the run has proved slow.
 */
export function startProgress(stream: Pick<NodeJS.WriteStream, "write" | "isTTY">): Progress {
  if (stream.isTTY && process.env.TERM !== "dumb") {
    return {
      step: (description) => void stream.write(`${CLEAR_LINE}${description}…\r`),
      stop: () => void stream.write(CLEAR_LINE),
    };
  }
  const start = Date.now();
  let pending: string | undefined;
  const show = (): void => {
    if (pending) stream.write(`${pending}…\n`);
    pending = undefined;
  };
  const timer = setTimeout(show, PATIENCE_MS).unref();
  return {
    step(description) {
      pending = description;
      if (Date.now() - start >= PATIENCE_MS) show();
    },
    stop: () => clearTimeout(timer),
  };
}
