import { suggest } from "@x/core";
import { fail, failIfAny, problem } from "../faults.js";
import { staysInside } from "../files.js";
import { isAllowEntry } from "../report/allow.js";
import { isRecord, type Values } from "../values.js";
import { CONFIG_VERSION, type Config, type Input } from "./config.js";

type Rule = readonly [expected: string, fits: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const listOf =
  (fits: Rule[1]): Rule[1] =>
  (value) =>
    Array.isArray(value) && Array.from(value).every(fits);
const pluginWith =
  (method: string): Rule[1] =>
  (value) =>
    isText(value) || (isRecord(value) && isText(value.name) && typeof value[method] === "function");
const isTextByName: Rule[1] = (value) => isRecord(value) && Object.values(value).every(isText);
const flag: Rule = ["true or false", (value) => typeof value === "boolean"];

const configRules: Record<keyof Config, Rule> = {
  version: [String(CONFIG_VERSION), (value) => value === CONFIG_VERSION],
  inputs: [
    "a list of paths, or of objects with a path",
    listOf((each) => isText(each) || (isRecord(each) && "path" in each)),
  ],
  exclude: ['a list of globs, such as ["src/**/*.seed.ts"]', listOf(isText)],
  targets: ['a list of names or targets, such as ["ts", cpp()]', listOf(pluginWith("generate"))],
  options: [
    'an object of objects, such as { cpp: { namespace: "shop" } }',
    (value) => isRecord(value) && Object.values(value).every(isRecord),
  ],
  out: ["the path of a folder", isText],
  flat: flag,
  only: ["a list of one name or more", (value) => listOf(isText)(value) && String(value) !== ""],
  names: ['an object of names, such as { "device.Status": "DeviceStatus" }', isTextByName],
  stubs: [
    'a list of modules, such as ["bun:sqlite"], or an object with a file for each',
    (value) => listOf(isText)(value) || isTextByName(value),
  ],
  safeIntegers: flag,
  exact: flag,
  allow: [
    'a list of CODE or CODE:PATH, such as ["refinement:Order.total"]',
    listOf((each) => isText(each) && isAllowEntry(each)),
  ],
};

const inputRules: Record<keyof Input, Rule> = {
  path: ["a path", isText],
  name: ["a relative path such as billing/invoice", (value) => isText(value) && staysInside(value)],
  layer: ["a whole number", Number.isInteger],
  source: ["a source or its name", pluginWith("read")],
};

/** Gives the config's jobs. `file` is where it came from, for messages. */
export function validateConfig(config: unknown, file?: string): readonly Config[] {
  const place = file === undefined ? {} : { file };
  const isList = Array.isArray(config);
  if (!isList && !isRecord(config)) {
    fail(
      "invalid-config",
      "The config must be an object, or a list of jobs: export default defineConfig({ … }).",
      place,
    );
  }
  const jobs: unknown[] = isList ? Array.from(config) : [config];
  if (jobs.length === 0) fail("invalid-config", "The config's list of jobs is empty.", place);
  // A newer config may hold anything, so its version is all that can be judged.
  for (const { version } of jobs.filter(isRecord)) {
    if (typeof version !== "number" || version <= CONFIG_VERSION) continue;
    const message = `The config has version ${version}, and this zodx reads version ${CONFIG_VERSION}.`;
    fail("newer-format", message, place);
  }
  const messages = jobs.flatMap((job, i) =>
    jobBreaches(job).map((message) => (isList ? `Job ${i + 1}: ${message}` : message)),
  );
  failIfAny(messages.map((message) => problem("invalid-config", message, place)));
  return jobs as Config[];
}

function jobBreaches(job: unknown): string[] {
  if (!isRecord(job)) return ["A job must be an object, with inputs and targets."];
  const inputs: unknown[] = Array.isArray(job.inputs) ? job.inputs : [];
  return [
    ...breaches(job, configRules, ""),
    ...inputs.flatMap((each, i) =>
      isRecord(each) ? breaches(each, inputRules, `inputs[${i}].`) : [],
    ),
  ];
}

function breaches(object: Values, rules: Readonly<Record<string, Rule>>, prefix: string): string[] {
  const keys = Object.keys(rules);
  return Object.entries(object).flatMap(([key, value]) => {
    if (!keys.includes(key)) {
      const help = suggest(key, keys) || ` The keys are ${keys.join(", ")}.`;
      return [`The config has no key "${prefix}${key}".${help}`];
    }
    const [expected, fits] = rules[key] as Rule;
    const isLeftOut = value === undefined && key !== "path";
    return isLeftOut || fits(value) ? [] : [`"${prefix}${key}" must be ${expected}.`];
  });
}
