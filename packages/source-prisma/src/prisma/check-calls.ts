import { suggest } from "@x/core";
import type { Argument, Call } from "../rules/calls.js";
import { type Parameter, VALIDATORS, type ValidatorKey } from "../rules/validators.js";
import type { Report, Step } from "./annotation-syntax.js";

const MESSAGE_KEYS = ["message", "error", "abort"];
const TYPE_ERROR_KEYS = ["invalid_type_error", "required_error", "description", "message", "error"];

const FITS: Readonly<Record<Parameter, (value: unknown) => boolean>> = {
  number: Number.isFinite,
  bigint: (value) => typeof value === "bigint",
  string: (value) => typeof value === "string",
  date: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
  "regular expression": (value) => value instanceof RegExp,
  function: () => false,
};

/** The call that a step stands for. Absent once its mistake has been reported. */
export function checkCall(key: ValidatorKey, step: Step, report: Report): Call | undefined {
  const { name } = step;
  const known = VALIDATORS[key];
  const refuse = (message: string, hint?: string): undefined => void report(message, hint);
  const validator = Object.hasOwn(known, name) ? known[name] : undefined;
  if (!validator) {
    const names = [...Object.keys(known), "noDefault"];
    return refuse(
      `@zod.${key} has no validator "${name}".${suggest(name, names)}`,
      `Its validators are ${names.join(", ")}. For anything else, write @zod.custom.use(…).`,
    );
  }
  if (!step.args) return refuse(`.${name} is not called.`, `Write .${name}(…).`);
  const { takes, options = [] } = validator;
  const args = step.args.map((each, i) => (i === 0 && takes === "bigint" ? asBigint(each) : each));
  const [first] = args;
  if (takes && (!first || (first.constant && !FITS[takes](first.constant.value)))) {
    return refuse(`.${name}() takes a valid ${takes}, not ${first?.code ?? "nothing"}.`);
  }
  const [params, extra] = takes ? args.slice(1) : args;
  const isMessage = !params?.constant || params.entries || FITS.string(params.constant.value);
  if (extra || !isMessage) {
    return refuse(`.${name}() does not take ${(isMessage ? extra : params)?.code}.`);
  }
  return hasKnownKeys(`.${name}()`, params, [...MESSAGE_KEYS, ...options], report)
    ? { name, args }
    : undefined;
}

function asBigint(argument: Argument): Argument {
  const value = argument.constant?.value;
  const isWhole = typeof value === "number" && /^-?\d+$/.test(argument.code);
  return isWhole
    ? { code: `${argument.code}n`, constant: { value: BigInt(argument.code) } }
    : argument;
}

function hasKnownKeys(
  owner: string,
  argument: Argument | undefined,
  known: readonly string[],
  report: Report,
): boolean {
  const unknown = [...(argument?.entries?.keys() ?? [])].filter((key) => !known.includes(key));
  for (const key of unknown) {
    report(
      `${owner} has no key "${key}".${suggest(key, known)}`,
      `Its keys are ${known.join(", ")}.`,
    );
  }
  return unknown.length === 0;
}

/** Turns Zod 3's messages for a wrong or missing value into the parameters that Zod 4 takes. */
export function readTypeErrors(
  { name, args = [] }: Step,
  report: Report,
): { params: string; calls: Call[] } {
  const [given, extra] = args;
  if (!given || !hasKnownKeys(`@zod.${name}()`, given, TYPE_ERROR_KEYS, report)) {
    return { params: "", calls: [] };
  }
  if (extra || (given.constant && !given.entries && !FITS.string(given.constant.value))) {
    report(`@zod.${name}() takes one object of messages, not ${(extra ?? given).code}.`);
  }
  if (!given.entries) return { params: given.code, calls: [] };
  const [wrong, missing, description, message, error] = TYPE_ERROR_KEYS.map((key) =>
    given.entries?.get(key),
  );
  const general = (message ?? error)?.code;
  const [ifMissing, ifWrong] = [missing, wrong].map((each) => each?.code ?? general ?? "undefined");
  const choice = `issue.input === undefined ? ${ifMissing} : ${ifWrong}`;
  const onTypeOnly = `(issue) => (issue.code !== "invalid_type" ? undefined : ${choice})`;
  const handler = wrong || missing ? onTypeOnly : general;
  return {
    params: handler ? `{ error: ${handler} }` : "",
    calls: description ? [{ name: "describe", args: [description] }] : [],
  };
}
