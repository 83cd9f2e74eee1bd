import { EncodeError, type Json } from "@x/wire";
import type { Answer, Driver, Path } from "../driver.js";
import { isSamePath, parseJson, startsWith, valueAt } from "../json.js";
import { shorten } from "../report.js";
import type { Schema } from "../suite.js";
import { jsonDifferences, valueDifferences } from "./differences.js";
import type { Excuses } from "./excuses.js";
import { askZod, FAILED_CHECKS, flatten, type Issue, jsonOf, type Verdict } from "./oracle.js";

interface Trial {
  readonly driver: Pick<Driver, "verdictsOnly" | "noPaths" | "validOnly">;
  readonly schema: Schema;
  readonly excuses: Excuses;
  readonly anyPath?: boolean;
  readonly mayThrow?: boolean;
}

type Accepted = Extract<Verdict, { kind: "accepted" }>;
type Rejected = Extract<Verdict, { kind: "rejected" }>;
type Acceptance = Extract<Answer, { ok: true }>;
type Rejection = Extract<Answer, { ok: false }>;

/** What is wrong with an answer, if anything is. */
export function judge(trial: Trial, verdict: Verdict, answer: Answer): string | undefined {
  switch (verdict.kind) {
    case "malformed":
      return answer.ok ? "It was accepted, though it is not JSON." : undefined;
    case "rejected":
      return answer.ok ? judgeAcceptance(trial, verdict) : judgePath(trial, verdict, answer);
    case "accepted":
      if (answer.ok) return judgeOutputs(trial, verdict, answer);
      if (trial.excuses.mayRefuse(answer.path)) return undefined;
      return `Zod accepts it, but it was rejected${explain(answer)}`;
  }
}

function judgeAcceptance(
  { driver, excuses }: Trial,
  { json, issues }: Rejected,
): string | undefined {
  // The limit is the decoders' and not Zod's, and a validator converts nothing.
  const isAtLimit = ({ code, path }: Issue): boolean =>
    driver.verdictsOnly === true &&
    code === "invalid_type" &&
    excuses.isLongBigint(path, valueAt(json, path));
  const missed = issues.find((issue) => !excuses.mayMiss(issue) && !isAtLimit(issue));
  return missed && `It was accepted, but Zod rejects it${explain(missed)}`;
}

function judgePath(
  trial: Trial,
  { json, issues }: Rejected,
  answer: Rejection,
): string | undefined {
  const { driver, excuses } = trial;
  if (driver.verdictsOnly || driver.noPaths) return undefined;
  const { path } = answer;
  if (!path) return "The rejection has no path. A driver that has none says so with noPaths.";
  if (trial.anyPath) return undefined;
  const all = flatten(issues);
  if (all.some((issue) => isAbout(issue, path, json)) || excuses.mayRefuse(path)) return undefined;
  // Zod skips the checks of a whole once a part has failed, which generated code may not notice.
  if (issues.some((issue) => startsWith(issue.path, path) && excuses.mayMiss(issue))) {
    return undefined;
  }
  // A container is refused once it is too large, and Zod may take no size while an item is bad.
  const isOverfull = (issue: Issue): boolean =>
    startsWith(issue.path, path) &&
    excuses.isOverfull(path, valueAt(json, issue.path.slice(0, path.length)));
  if (all.some(isOverfull)) return undefined;
  // Of a union's members, Zod may name only one that nearly fits, and not the union at all.
  const isInUnion = excuses.untaggedUnionsAlong(path).some((depth) => {
    const union = path.slice(0, depth);
    const inside = all.filter((issue) => startsWith(issue.path, union));
    const isListed = inside.some((each) => each.members.length > 0 && each.path.length === depth);
    return inside.length > 0 && !isListed;
  });
  if (isInUnion) return undefined;
  const paths = [...new Set(all.map((issue) => JSON.stringify(issue.path)))].join(", ");
  return `It was rejected${explain(answer)} Zod's issues are at ${shorten(paths)}.`;
}

function isAbout(issue: Issue, path: Path, json: Json): boolean {
  if (isSamePath(issue.path, path)) return true;
  const parent = issue.path.slice(0, -1);
  if (issue.code === "unrecognized_keys") return isSamePath(parent, path);
  // A tuple that is too short may be blamed as a whole, or for any item that it lacks.
  const isLacking = (item: Path): boolean =>
    Array.isArray(valueAt(json, parent)) &&
    isSamePath(item.slice(0, -1), parent) &&
    valueAt(json, item) === undefined;
  if (isLacking(issue.path)) return isSamePath(parent, path) || isLacking(path);
  // Zod 4.0 takes an object with the key "constructor" for no record, and looks at none of its values.
  const hidesValues =
    issue.message.includes("expected record") &&
    valueAt(json, [...issue.path, "constructor"]) !== undefined;
  return (issue.hidesItems || hidesValues) && startsWith(path, issue.path);
}

function judgeOutputs(
  trial: Trial,
  accepted: Accepted,
  { json, built = [] }: Acceptance,
): string | undefined {
  const byHand = built
    .filter((text) => text !== json)
    .map((text) => judgeOutput(trial, accepted, text))
    .find((problem) => problem !== undefined);
  return judgeOutput(trial, accepted, json) ?? (byHand && `For a value built by hand: ${byHand}`);
}

function judgeOutput(trial: Trial, accepted: Accepted, text?: string): string | undefined {
  const { driver, schema, excuses } = trial;
  if (driver.verdictsOnly) return undefined;
  if (text === undefined) return "The answer has no json. A driver without says verdictsOnly.";
  const actual = parseJson(text);
  if (actual === undefined) return `The output is not JSON: ${shorten(text)}`;
  // What a transform returns may look like its input, and still must not be written.
  if (excuses.codes.includes("transform")) return judgeMeaning(trial, accepted, text);
  const expected = jsonOf(schema, accepted.value);
  const differences =
    expected instanceof EncodeError ? [[]] : jsonDifferences(expected, actual, accepted.value);
  const difference = differences.find((path) => !isMergedProto(excuses, actual, path));
  if (!difference) return undefined;
  if (excuses.codes.length > 0) return judgeMeaning(trial, accepted, text);
  if (expected instanceof EncodeError) {
    return `No warning says that Zod's output has no JSON form. ${expected.message}`;
  }
  const [ours, zods] = [actual, expected].map((json) => quote(valueAt(json, difference)));
  return `The output has ${ours} at ${JSON.stringify(difference)}, where Zod's has ${zods}.`;
}

/** Where a part is left to JavaScript, it is enough that Zod reads the output as it read the input. */
function judgeMeaning(trial: Trial, { json, value }: Accepted, text: string): string | undefined {
  const { driver, schema, excuses } = trial;
  const isAnnounced = (path: Path): boolean =>
    excuses.mayChooseOtherwise(path) ||
    excuses.mayKeepApart(path) ||
    excuses.mayReorder(path) ||
    excuses.mayVary(path, valueAt(json, path) !== valueAt(value, path)) ||
    (driver.validOnly === true && excuses.mayLose(path));
  const again = askZod(schema, text, trial.mayThrow);
  if (again?.kind === "accepted") {
    // A default that fails its own checks sends the output to another member of a union, and one
    // that they would rewrite reads back otherwise. Zod's own output does the same.
    const isDefaultInUnion = (path: Path): boolean =>
      valueAt(json, path) === undefined &&
      excuses.maySupply(path) &&
      excuses.untaggedUnionsAlong(path).length > 0;
    const isZodsOwn = (path: Path): boolean =>
      (!excuses.isTransformed(path) || isDefaultInUnion(path)) &&
      valueDifferences(valueAt(value, path), valueAt(again.json, path)).length === 0;
    const path = valueDifferences(value, again.value).find(
      (each) => !isAnnounced(each) && !isZodsOwn(each) && !isMergedProto(excuses, again.json, each),
    );
    return path && `The output means another value at ${JSON.stringify(path)}: ${shorten(text)}`;
  }
  // One side of an intersection may have supplied a value that the other does not merge with.
  if (again?.kind !== "rejected") {
    return trial.anyPath ? undefined : `Zod cannot read the output: ${shorten(text)}`;
  }
  const output = again.json;
  const issue = again.issues.find((each) => !isAnnounced(each.path) && !isSupplied(each));
  return issue && `Zod rejects the output ${shorten(text)}${explain(issue)}`;

  /** A default, a fallback or a rewritten string need not pass the checks of its type. */
  function isSupplied({ code, path, members }: Issue): boolean {
    if (members.some((issues) => issues.every(isSupplied))) return true;
    const isClash = trial.anyPath === true && valueAt(json, path) === undefined;
    if ((isClash || FAILED_CHECKS.includes(code)) && excuses.maySupply(path)) return true;
    const written = code === "invalid_key" ? path.at(-1) : valueAt(output, path);
    return excuses.isRewritten(path) && typeof written === "string" && holds(value, written);
  }
}

/** Whether one of Zod's outputs has this string, as a value or a key. */
function holds(value: unknown, text: string): boolean {
  if (typeof value !== "object" || value === null) return value === text;
  const parts = Symbol.iterator in value ? [...(value as unknown[])] : Object.entries(value).flat();
  return parts.some((part) => holds(part, text));
}

/** Up to 4.4, an intersection keeps a `__proto__` key that one side passed on. That is not promised. */
function isMergedProto(excuses: Excuses, output: Json, path: Path): boolean {
  return valueAt(output, path) === undefined && excuses.isDroppedKey(path);
}

function explain({ path, message }: Pick<Rejection, "path" | "message">): string {
  return `${path ? ` at ${JSON.stringify(path)}` : ""}${message ? ` (${shorten(message)})` : ""}.`;
}

function quote(json: unknown): string {
  return json === undefined ? "nothing" : shorten(JSON.stringify(json));
}
