import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import type { Answer, Program, Request } from "../driver.js";
import { parseJson } from "../json.js";
import {
  type Connection,
  isAnswer,
  noAnswer,
  notAnAnswer,
  type Replies,
  TOO_LATE,
  within,
} from "./connection.js";

type Command = Extract<Program, { command: string }>;

/** A sanitizer's report says what matters at its start. */
const MAX_STDERR = 3000;

interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly lines: AsyncIterator<string, void>;
  /** How it ended, with what it wrote to stderr. */
  readonly ended: Promise<{ readonly isClean: boolean; readonly account: string }>;
}

/** Talks to a command in JSON lines, and starts it again after a crash or a hang. */
export function connectProcess(program: Command, directory: string, timeout: number): Connection {
  let running: Running | undefined;
  return {
    async ask(requests) {
      running ??= await start(program, directory);
      const replies = await exchange(running, requests, timeout);
      if (replies.breakdown !== undefined) {
        stop(running);
        running = undefined;
      }
      return replies;
    },
    async close() {
      if (!running) return undefined;
      running.child.stdin.end();
      const [end] = await Promise.all([
        within(timeout, running.ended),
        within(timeout, running.lines.next()),
      ]);
      stop(running);
      if (end === TOO_LATE) return "The driver did not exit at the end of its input.";
      return end.isClean ? undefined : `After its last answer, the driver ${end.account}`;
    },
  };
}

async function start({ command, args = [], env }: Command, cwd: string): Promise<Running> {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  try {
    await once(child, "spawn");
  } catch (cause) {
    throw new Error(`The driver's command ${command} did not start: ${cause}`, { cause });
  }
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(0, MAX_STDERR);
  });
  // A write to a dead process fails, and its death is reported where the answer is missed.
  child.stdin.on("error", () => {});
  const ended = once(child, "close").then(([status, signal]) => ({
    isClean: status === 0,
    account: `ended with ${signal ?? `status ${status}`}. ${stderr}`.trim(),
  }));
  return { child, lines: linesOf(child.stdout), ended };
}

function stop({ child }: Running): void {
  child.kill("SIGKILL");
  // A process that it started may hold the pipes open, and with them this one.
  for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
}

/** Node's readline would also end a line at U+2028, which JSON allows in a string. */
async function* linesOf(stream: Readable): AsyncGenerator<string, void> {
  let rest = "";
  for await (const chunk of stream.setEncoding("utf8")) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

async function exchange(
  { child, lines, ended }: Running,
  requests: readonly Request[],
  timeout: number,
): Promise<Replies> {
  child.stdin.write(requests.map((request) => `${JSON.stringify(request)}\n`).join(""));
  const answers: Answer[] = [];
  while (answers.length < requests.length) {
    const line = await within(timeout, lines.next());
    if (line === TOO_LATE) return { answers, breakdown: noAnswer(timeout) };
    if (line.done) {
      const end = await within(timeout, ended);
      return {
        answers,
        breakdown: `The driver ${end === TOO_LATE ? "closed its output." : end.account}`,
      };
    }
    const answer = parseJson(line.value);
    if (!isAnswer(answer)) return { answers, breakdown: notAnAnswer(line.value) };
    answers.push(answer);
  }
  return { answers };
}
