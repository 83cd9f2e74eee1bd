import type { OptionInfo } from "@x/core";
import { fail } from "../faults.js";
import { isRecord, type Values } from "../values.js";

/** One `--set plugin.option=text`, or `--set plugin.option.key=text`. */
export interface Setting {
  readonly plugin: string;
  readonly option: string;
  readonly key?: string;
  readonly text: string;
}

export function parseSetting(argument: string): Setting {
  const [, plugin, option, key, text] =
    /^([^.=]+)\.([^.=]+)(?:\.([^=]+))?=(.*)$/s.exec(argument) ?? [];
  if (plugin === undefined || option === undefined || text === undefined) {
    fail("usage", `--set takes PLUGIN.OPTION=VALUE, as in cpp.namespace=shop, not "${argument}".`);
  }
  return { plugin, option, key, text };
}

/** Text that does not suit its option is left as text, for the plugin to refuse in its own words. */
export function applySettings(
  base: Values,
  settings: readonly Setting[],
  infos: Readonly<Record<string, OptionInfo>> = {},
): Values {
  const options = new Map(Object.entries(base));
  const seen = new Set<string>();
  for (const { option, key, text } of settings) {
    const before = options.get(option);
    if (key === undefined) {
      const value = parseValue(text, Object.hasOwn(infos, option) ? infos[option] : undefined);
      const adds = seen.has(option) && Array.isArray(before) && Array.isArray(value);
      options.set(option, adds ? [...before, ...value] : value);
    } else {
      options.set(option, { ...(isRecord(before) && before), [key]: parseBoolean(text) });
    }
    seen.add(option);
  }
  return Object.fromEntries(options);
}

function parseValue(text: string, info: OptionInfo | undefined): unknown {
  const choice = info?.choices?.find((each) => String(each) === text);
  if (choice !== undefined) return choice;
  switch (info?.type) {
    case "string":
      return text;
    case "number":
      return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
    case "boolean":
      return parseBoolean(text);
    case "list":
      return text.startsWith("[") ? parseJson(text) : splitList(text);
    default:
      return parseJson(text);
  }
}

export function splitList(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

function parseBoolean(text: string): boolean | string {
  return text === "true" || text === "false" ? text === "true" : text;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
