import type { Answer, Request } from "../driver.js";
import { isObject } from "../json.js";
import { shorten } from "../report.js";

/** The answers to a batch. `breakdown` is why the request after the last of them got none. */
export interface Replies {
  readonly answers: readonly Answer[];
  readonly breakdown?: string;
}

export interface Connection {
  ask(requests: readonly Request[]): Promise<Replies>;
  /** Gives what went wrong at the end, such as a leak that a sanitizer found. */
  close(): Promise<string | undefined>;
}

export function isAnswer(value: unknown): value is Answer {
  if (!isObject(value)) return false;
  if (value.ok === true) {
    const { json = "", built = [] } = value;
    return Array.isArray(built) && [json, ...built].every((text) => typeof text === "string");
  }
  return value.ok === false && (value.path === undefined || Array.isArray(value.path));
}

export function notAnAnswer(text: string): string {
  return `The driver gave ${shorten(text)}, which is not an answer.`;
}

export function noAnswer(timeout: number): string {
  return `The driver gave no answer within ${timeout} ms.`;
}

export const TOO_LATE = Symbol("too late");

export async function within<Value>(
  timeout: number,
  pending: Value | Promise<Value>,
): Promise<Value | typeof TOO_LATE> {
  if (!(pending instanceof Promise)) return pending;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<typeof TOO_LATE>((resolve) => {
    timer = setTimeout(resolve, timeout, TOO_LATE);
  });
  try {
    return await Promise.race([pending, late]);
  } finally {
    clearTimeout(timer);
  }
}
