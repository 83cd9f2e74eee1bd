import type { PreviousOutput } from "@x/core";
import type { Report } from "../diagnostics.js";
import type { ProtoSettings } from "../options.js";
import { definitionsOf, type Field, type ProtoFile } from "../plan/types.js";
import { expandOption } from "../print/file-options.js";
import { withSuffix } from "./members.js";
import {
  CPP_GLOBALS,
  CPP_KEYWORDS,
  CPP_WORDS,
  capitalized,
  JAVA_KEYWORDS,
  LANGUAGES,
  type Language,
  PYTHON_MODULES,
} from "./reserved.js";
import { hasJavaMultipleFiles, hidesJavaClass } from "./types.js";

/**
 * A package is part of each gRPC path, so it keeps its name. Java's stubs can be moved with file
 * options. C++ and Python have no such option, and get a warning.
 */
export function escapeFiles(
  files: readonly ProtoFile[],
  settings: ProtoSettings,
  previous: PreviousOutput,
  report: Report,
): void {
  for (const name of new Set(files.map((file) => file.package))) {
    const own = files.filter((file) => file.package === name);
    if (settings.stubLanguages.includes("cpp")) checkNamespace(own, report);
    if (settings.stubLanguages.includes("python")) checkImport(own, files, report);
    if (!settings.stubLanguages.includes("java")) continue;
    nameJavaPackage(own, files, settings, previous, report);
    if (settings.fileOptions?.java_outer_classname === undefined) {
      nameOuterClasses(own, settings, previous);
    }
  }
}

function checkNamespace(own: readonly ProtoFile[], report: Report): void {
  if (own.every(({ definitions }) => definitions.length === 0)) return;
  const { package: name, path } = own[0] as ProtoFile;
  const parts = name.split(".");
  const taken = parts.find((part, i) => CPP_WORDS.has(part) || (i === 0 && CPP_GLOBALS.has(part)));
  const old = parts.find(
    (part, i) => CPP_KEYWORDS.has(part) || part === "linux" || (i > 0 && part === "std"),
  );
  if (taken === undefined && old === undefined) return;
  const stubs = taken === undefined ? "C++ stubs of protoc 3.21" : "C++ stubs of protoc";
  report.add(
    "proto-stubs",
    `The ${stubs} will not compile in the package ${name}: no namespace can be named ${taken ?? old}.`,
    { file: `proto/${path}`, hint: `${taken ? "" : "A current protoc can. "}${cureIn("cpp")}` },
  );
}

function checkImport(own: readonly ProtoFile[], files: readonly ProtoFile[], report: Report): void {
  const { package: name, path } = own[0] as ProtoFile;
  const [first = ""] = name.split(".");
  if (!PYTHON_MODULES.has(first)) return;
  const isImported = files.some((file) =>
    fieldsIn([file]).some((field) => own.some((other) => other !== file && isFrom(other, field))),
  );
  if (!isImported) return;
  const problem = `The Python stubs of protoc cannot import the package ${name}: ${first} is a module of the standard library.`;
  report.add("proto-stubs", problem, { file: `proto/${path}`, hint: cureIn("python") });
}

function cureIn(language: Language): string {
  const others = LANGUAGES.filter((each) => each !== language).join();
  return `Change the package with packageName, or with the module's name or namespace (drizzle.defaultSchema for Drizzle); gRPC paths change, and numbers stay. If you make no such stubs, set proto.stubLanguages=${others}.`;
}

function fieldsIn(files: readonly ProtoFile[]): Field[] {
  return definitionsOf(files).flatMap((each) => (each.kind === "message" ? each.fields : []));
}

function isFrom(file: ProtoFile, { element }: Field): boolean {
  return element.kind !== "leaf" && element.file === file;
}

const isList = ({ label, element }: Field): boolean =>
  label === "repeated" && element.kind === "message";

/** Variables in Java's stubs, which hide a package of the same name from such a field. */
const JAVA_VARIABLES = new Map<string, (field: Field) => boolean>([
  ...["done", "index", "input", "m", "tag"].map((name) => [name, isList] as const),
  ["output", (it) => it.element.kind === "enum" && it.label === "plain" && !it.member],
  ["result", (it) => it.element.kind === "enum" && it.label !== "map"],
  ["value", (it) => it.element.kind === "enum" || (it.label !== "repeated" && it.label !== "map")],
]);

function nameJavaPackage(
  own: readonly ProtoFile[],
  files: readonly ProtoFile[],
  { fileOptions }: ProtoSettings,
  previous: PreviousOutput,
  report: Report,
): void {
  const { package: name, path } = own[0] as ProtoFile;
  const wanted = expandOption(fileOptions?.java_package ?? "{package}", name);
  const [first = "", ...rest] = wanted
    .split(".")
    .map((part) => (JAVA_KEYWORDS.has(part) ? `${part}_` : part));
  const moved = [`${first}_`, ...rest].join(".");
  const before = own.flatMap((file) => previous.read(file.path) ?? []);
  const wasMoved = before.some((text) => text.includes(`java_package = "${moved}";`));
  const hides = JAVA_VARIABLES.get(first);
  const isHidden =
    hides !== undefined &&
    fieldsIn(files).some((field) => hides(field) && own.some((file) => isFrom(file, field)));
  // Only the JDK may load classes in `java`.
  const mustMove = /^(descriptor|other|java)$/.test(first) || isHidden || (hides && wasMoved);
  const next = mustMove ? moved : [first, ...rest].join(".");
  if (next === wanted) return;
  for (const file of own) file.options = { ...file.options, java_package: next };
  if (isHidden && before.length > 0 && !wasMoved) {
    const problem = `The Java package ${wanted} is now ${next}, as a variable in protoc's stubs would hide it.`;
    const hint = "To choose another, set java_package in fileOptions.";
    report.add("proto-name-changed", problem, { file: `proto/${path}`, hint });
  }
}

function nameOuterClasses(
  own: readonly ProtoFile[],
  settings: ProtoSettings,
  previous: PreviousOutput,
): void {
  const namesIn = (file: ProtoFile): string[] =>
    [...definitionsOf([file]), ...file.services].map(({ name }) => name);
  const topLevel = own.flatMap((file) => [...file.definitions, ...file.services]);
  const taken = new Set(hasJavaMultipleFiles(settings) ? topLevel.map(({ name }) => name) : []);
  const hadUsualName = ({ path }: ProtoFile): number =>
    Number(previous.read(path)?.includes("java_outer_classname") === false);
  for (const file of own.toSorted((a, b) => hadUsualName(b) - hadUsualName(a))) {
    const inner = namesIn(file);
    const isFree = (name: string): boolean =>
      !taken.has(name) &&
      !inner.some((each) => name === each || name === `${each}OrBuilder`) &&
      !hidesJavaClass(name, () => definitionsOf(own));
    const plain = capitalized(file.path.replace(/^.*\/|\.proto$/g, ""));
    // protoc's own choice.
    const usual = inner.includes(plain) ? `${plain}OuterClass` : plain;
    const name = isFree(usual) ? usual : withSuffix(plain, "Proto", isFree);
    if (name !== usual) file.options = { ...file.options, java_outer_classname: name };
    taken.add(name);
  }
}
