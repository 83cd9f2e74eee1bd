import { writeSync } from "node:fs";
import { codeOf } from "../faults.js";

/** Writes at once. What a stream has queued for a full pipe is lost when the process exits. */
export function writeNow(stream: { readonly fd: number }, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(stream.fd, bytes, done);
    } catch (thrown) {
      if (codeOf(thrown) === "EPIPE") return;
      if (codeOf(thrown) !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Sends all that inputs print, now or later, to standard error. `writeNow` still gets through. */
export function reserveStdout(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}
