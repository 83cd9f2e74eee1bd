import type { PreviousOutput } from "@x/core";
import type { Report } from "../diagnostics.js";
import type { ProtoSettings } from "../options.js";
import {
  type Definition,
  definitionsOf,
  ONEOF_NAME,
  type ProtoFile,
  type ProtoService,
} from "../plan/types.js";
import { reportNewName, withSuffix } from "./members.js";
import {
  CPP_MESSAGES,
  capitalized,
  isCppMacro,
  JAVA_CLASSES,
  LANGUAGE_NAMES,
  type Language,
  SOME_CPP_MESSAGES,
} from "./reserved.js";

/** Gives another name to each message and enum whose stubs no version of protoc can compile. */
export function escapeTypes(
  files: readonly ProtoFile[],
  settings: ProtoSettings,
  previous: PreviousOutput,
  report: Report,
): void {
  const { stubLanguages } = settings;
  const hasManyFiles = hasJavaMultipleFiles(settings);
  for (const definition of definitionsOf(files)) {
    const { kind, name, path, file } = definition;
    const inPackage = (): ProtoFile[] => files.filter((each) => each.package === file.package);
    const javaScope = (): Definition[] => definitionsOf(hasManyFiles ? inPackage() : [file]);
    const language = stubLanguages.find(
      (each) =>
        (each === "cpp" && isTakenInCpp(definition)) ||
        (each === "java" && isTakenInJava(definition, javaScope)),
    );
    if (language) {
      const others = [...definitionsOf(inPackage()), ...inPackage().flatMap((it) => it.services)];
      const next = withSuffix(name, capitalized(kind), (it) => others.every((o) => o.name !== it));
      const indent = kind === "message" && definition.parent ? "[ \\t]+" : "";
      if (new RegExp(`^${indent}${kind} ${name} \\{`, "m").test(previous.read(file.path) ?? "")) {
        reportNewName(definition, next, `${name} is taken in ${LANGUAGE_NAMES[language]}`, report);
      }
      definition.name = next;
    } else if (kind === "message" && stubLanguages.includes("cpp") && SOME_CPP_MESSAGES.has(name)) {
      const problem = `With some versions of protoc, the C++ stubs of a message named ${name} do not compile.`;
      report.add("proto-stubs", problem, {
        path,
        hint: "If yours is one, choose another name with .meta({ id }). To silence this, leave cpp out of stubLanguages.",
      });
    }
  }
  for (const service of files.flatMap(({ services }) => services)) {
    checkService(service, stubLanguages, report);
    checkNodeClient(service, report);
  }
}

export function hasJavaMultipleFiles({ fileOptions }: ProtoSettings): boolean {
  return String(fileOptions?.java_multiple_files) === "true";
}

const ONEOF_CASE = `${capitalized(ONEOF_NAME)}Case`;

function isOwnCase(definition: Definition): boolean {
  const isOneof = definition.kind === "message" && definition.shape === "union";
  return isOneof && definition.name === ONEOF_CASE;
}

function isTakenInCpp(definition: Definition): boolean {
  const { kind, name } = definition;
  return (
    isCppMacro(name) || isOwnCase(definition) || (kind === "message" && CPP_MESSAGES.has(name))
  );
}

function isTakenInJava(definition: Definition, scope: () => readonly Definition[]): boolean {
  const { name } = definition;
  if (definition.kind === "message" && definition.parent?.name === name) return true;
  if (name.endsWith("OrBuilder")) {
    return scope().some((each) => each.kind === "message" && `${each.name}OrBuilder` === name);
  }
  if (definition.kind === "enum" && !/(Exception|Warnings)$/.test(name)) return false;
  return isOwnCase(definition) || hidesJavaClass(name, scope);
}

/** Whether a class of this name hides one that the stubs of the types in `scope` use. */
export function hidesJavaClass(name: string, scope: () => readonly Definition[]): boolean {
  const hasMap = (each: Definition): boolean =>
    each.kind === "message" && each.fields.some(({ label }) => label === "map");
  return JAVA_CLASSES.has(name) || (name === "RuntimeException" && scope().some(hasMap));
}

/** These names are in a method's path, so they stay. */
function checkService(service: ProtoService, languages: readonly Language[], report: Report): void {
  const rpcs = service.rpcs.map(({ key, name }) => ({ name, path: `${service.key}.${key}` }));
  for (const { name, path } of [{ name: service.name, path: service.key }, ...rpcs]) {
    const language = languages.find(
      (each) =>
        (each === "cpp" && (isCppMacro(name) || /^(Service|Stub|StubInterface)$/.test(name))) ||
        (each === "python" && /^(None|True|False)$/.test(name)),
    );
    if (!language) continue;
    const problem = `gRPC's stubs will not compile: ${name} is taken in ${LANGUAGE_NAMES[language]}.`;
    report.add("proto-stubs", problem, {
      path,
      hint: `Rename it, which changes its path for deployed clients, or leave ${language} out of stubLanguages.`,
    });
  }
}

/** What a client of grpc-js has already. With a `then`, it would be taken for a promise. */
const NODE_CLIENT =
  /^(Close|GetChannel|WaitForReady|Then|CheckMetadataAndOptions|CheckOptionalUnaryResponseArguments)$/;

function checkNodeClient(service: ProtoService, report: Report): void {
  for (const { key, name } of service.rpcs.filter((each) => NODE_CLIENT.test(each.name))) {
    const member = name.charAt(0).toLowerCase() + name.slice(1);
    const problem = `In a client of grpc-js, this method takes the place of ${member}, which has a meaning of its own there.`;
    const otherwise =
      member === "close" ? ", or close it with grpc.getClientChannel(client).close()" : "";
    report.add("proto-stubs", problem, {
      path: `${service.key}.${key}`,
      hint: `Rename it, which changes its path for deployed clients${otherwise}.`,
    });
  }
}
