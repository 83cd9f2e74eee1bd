import type { PreviousOutput } from "@x/core";
import protobuf from "protobufjs";
import type { Report } from "../diagnostics.js";
import { defaultJsonName, enumValuePrefix } from "../plan/names.js";
import type { Found } from "./adopt.js";
import type { FoundMethod } from "./methods.js";
import { type Assignment, type Entry, maxNumber } from "./types.js";

type Parsed = protobuf.Type | protobuf.Enum;

/** What the .proto files in the output folder define. `report` hears of those that do not parse. */
export function findDefinitions(
  previous: PreviousOutput,
  report: Report | undefined,
): { readonly types: Found[]; readonly methods: FoundMethod[] } {
  const parsed = previous
    .list()
    .filter((path) => path.endsWith(".proto"))
    .flatMap((path) => {
      try {
        const text = (previous.read(path) ?? "").replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
        const { root } = protobuf.parse(text, { keepCase: true });
        return objectsIn(root).map((object) => ({ object, path }));
      } catch (thrown) {
        const problem = `Its numbers cannot be adopted, because it does not parse: ${(thrown as Error).message}.`;
        report?.add("proto-adopt", problem, { file: `proto/${path}` });
        return [];
      }
    });
  const types = parsed.flatMap(({ object, path }) =>
    object instanceof protobuf.Type || object instanceof protobuf.Enum ? [{ object, path }] : [],
  );
  const names = new Set(types.map(({ object }) => object.fullName));
  return {
    types: types.map(({ object, path }) => ({ ...entryOf(object, names), path })),
    methods: parsed.flatMap(({ object }) =>
      object instanceof protobuf.Service ? methodsOf(object, names) : [],
    ),
  };
}

function objectsIn(parent: protobuf.ReflectionObject): protobuf.ReflectionObject[] {
  const inside = parent instanceof protobuf.Namespace ? parent.nestedArray.flatMap(objectsIn) : [];
  return [parent, ...inside];
}

function methodsOf(service: protobuf.Service, names: ReadonlySet<string>): FoundMethod[] {
  return service.methodsArray.map(({ name, requestType, responseType }) => ({
    service: service.name,
    name,
    request: idOf(requestType, service.fullName, names),
    response: idOf(responseType, service.fullName, names),
  }));
}

/** The id of the type that `written` names, looked for from `scope` outwards. */
function idOf(written: string, scope: string, names: ReadonlySet<string>): string {
  const parts = scope.split(".");
  const candidates = parts.map((_, i) => [...parts.slice(0, parts.length - i), written].join("."));
  const target = [written, ...candidates].find((each) => names.has(each)) ?? written;
  return `~${target.replace(/^\./, "")}`;
}

function entryOf(type: Parsed, names: ReadonlySet<string>): Entry {
  const kind = type instanceof protobuf.Enum ? "enum" : "message";
  const all = type.reserved ?? [];
  const ranges = all
    .filter((each) => typeof each !== "string")
    .map(([from = 0, to = from]) => [from, Math.min(to, maxNumber(kind))] as const);
  const reserved = { ranges, names: all.filter((each) => typeof each === "string") };
  const assignments =
    type instanceof protobuf.Enum
      ? valuesOf(type)
      : type.fieldsArray.map((field) => fieldOf(field, type.fullName, names));
  return { kind, id: `~${type.fullName.slice(1)}`, assignments, reserved };
}

function fieldOf(field: protobuf.Field, scope: string, names: ReadonlySet<string>): Assignment {
  const { name, id: number } = field;
  const written = field.type.replace(/^\./, "");
  const isBuiltIn = /^google\./.test(written) || Object.hasOwn(protobuf.types.basic, written);
  const mapLabel = field instanceof protobuf.MapField ? `map<${field.keyType}>` : undefined;
  return {
    number,
    name,
    key: JSON.stringify(String(field.options?.json_name ?? defaultJsonName(name))),
    type: isBuiltIn ? written : `@${idOf(field.type, scope, names)}`,
    label: field.repeated ? "repeated" : mapLabel,
  };
}

function valuesOf({ name: enumName, values }: protobuf.Enum): Assignment[] {
  const named = Object.entries(values);
  const zero = named.find(([name, number]) => number === 0 && /(^|_)UNSPECIFIED$/.test(name))?.[0];
  const own = new RegExp(`^(\\w*?_)?${enumValuePrefix(enumName).replaceAll("_", "_?")}_`, "i");
  const shared = zero?.slice(0, -"UNSPECIFIED".length);
  return named
    .filter(([name, number], i) => name !== zero && named.findIndex(([, n]) => n === number) === i)
    .map(([name, number]) => {
      const bare =
        shared && name.startsWith(shared) ? name.slice(shared.length) : name.replace(own, "");
      return { number, name, key: JSON.stringify(bare) };
    });
}
