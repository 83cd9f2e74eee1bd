import type { Answer, Program } from "../driver.js";
import { shorten } from "../report.js";
import {
  type Connection,
  isAnswer,
  noAnswer,
  notAnAnswer,
  TOO_LATE,
  within,
} from "./connection.js";
import { connectProcess } from "./process.js";

export function connect(program: Program, directory: string, timeout: number): Connection {
  // A driver in JavaScript may have forgotten to return anything.
  const given: object = Object(program);
  if (!("command" in given || "answer" in given)) {
    throw new TypeError("The driver's build must return { command } or { answer }.");
  }
  return "command" in program
    ? connectProcess(program, directory, timeout)
    : connectFunction(program, timeout);
}

function connectFunction(
  program: Extract<Program, { answer: unknown }>,
  timeout: number,
): Connection {
  return {
    async ask(requests) {
      const answers: Answer[] = [];
      for (const request of requests) {
        try {
          const answer = await within(timeout, program.answer(request));
          if (answer === TOO_LATE) return { answers, breakdown: noAnswer(timeout) };
          if (!isAnswer(answer)) {
            return { answers, breakdown: notAnAnswer(`${JSON.stringify(answer)}`) };
          }
          answers.push(answer);
        } catch (thrown) {
          return { answers, breakdown: `The driver threw ${shorten(String(thrown))}` };
        }
      }
      return { answers };
    },
    async close() {
      await program.close?.();
      return undefined;
    },
  };
}
