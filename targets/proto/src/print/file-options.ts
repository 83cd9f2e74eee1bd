import { suggest } from "@x/core";
import { quote } from "./text.js";

export type FileOptions = Readonly<Record<string, string | boolean>>;

const FLAG = ["true", "false"];

/** The standard options of a proto3 file. Those with a list take one of its words, the rest text. */
const KNOWN = new Map<string, readonly string[] | undefined>([
  ["cc_enable_arenas", FLAG],
  ["cc_generic_services", FLAG],
  ["csharp_namespace", undefined],
  ["deprecated", FLAG],
  ["go_package", undefined],
  ["java_generic_services", FLAG],
  ["java_multiple_files", FLAG],
  ["java_outer_classname", undefined],
  ["java_package", undefined],
  ["java_string_check_utf8", FLAG],
  ["objc_class_prefix", undefined],
  ["optimize_for", ["SPEED", "CODE_SIZE", "LITE_RUNTIME"]],
  ["php_class_prefix", undefined],
  ["php_metadata_namespace", undefined],
  ["php_namespace", undefined],
  ["py_generic_services", FLAG],
  ["ruby_package", undefined],
  ["swift_prefix", undefined],
]);

export function checkFileOptions(options: FileOptions): string | undefined {
  for (const [name, value] of Object.entries(options)) {
    if (!KNOWN.has(name)) {
      const help = suggest(name, KNOWN.keys());
      return `hold standard file options (${name} is none.${help})`;
    }
    const words = KNOWN.get(name);
    if (words ? !words.includes(String(value)) : typeof value !== "string") {
      return `give ${name} ${words ? words.join(" or ") : "a string"}`;
    }
  }
  return undefined;
}

export function expandOption(value: string | boolean, packageName: string): string {
  return String(value)
    .replaceAll("{package}", packageName)
    .replaceAll("{folder}", packageName.replaceAll(".", "/"));
}

export function fileOptionLines(options: FileOptions, packageName: string): string[] {
  return Object.keys(options)
    .sort()
    .map((name) => {
      const text = expandOption(options[name] ?? "", packageName);
      return `option ${name} = ${KNOWN.get(name) ? text : quote(text)};`;
    });
}
