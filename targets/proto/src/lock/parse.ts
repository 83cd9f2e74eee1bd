import type { PreviousOutput } from "@x/core";
import protobuf from "protobufjs";
import type { Report } from "../diagnostics.js";
import { defaultJsonName, enumValuePrefix } from "../plan/names.js";
import type { Found } from "./adopt.js";
import { type Assignment, type Entry, maxNumber } from "./types.js";

type Parsed = protobuf.Type | protobuf.Enum;

/** The types of every .proto file in the output folder. `report` hears of those that do not parse. */
export function findTypes(previous: PreviousOutput, report: Report | undefined): Found[] {
  const parsed = previous
    .list()
    .filter((path) => path.endsWith(".proto"))
    .flatMap((path) => {
      try {
        const text = (previous.read(path) ?? "").replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
        const { root } = protobuf.parse(text, { keepCase: true });
        return typesIn(root).map((type) => ({ type, path }));
      } catch (thrown) {
        const problem = `Its numbers cannot be adopted, because it does not parse: ${(thrown as Error).message}.`;
        report?.add("proto-adopt", problem, { file: `proto/${path}` });
        return [];
      }
    });
  const names = new Set(parsed.map(({ type }) => type.fullName));
  return parsed.map(({ type, path }) => ({ ...entryOf(type, names), path }));
}

function typesIn(parent: protobuf.ReflectionObject): Parsed[] {
  const inside = parent instanceof protobuf.Namespace ? parent.nestedArray.flatMap(typesIn) : [];
  const isType = parent instanceof protobuf.Type || parent instanceof protobuf.Enum;
  return isType ? [parent, ...inside] : inside;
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
  const parts = scope.split(".");
  const candidates = parts.map((_, i) =>
    [...parts.slice(0, parts.length - i), field.type].join("."),
  );
  const target = [field.type, ...candidates].find((each) => names.has(each));
  const written = field.type.replace(/^\./, "");
  const isBuiltIn = /^google\./.test(written) || Object.hasOwn(protobuf.types.basic, written);
  const mapLabel = field instanceof protobuf.MapField ? `map<${field.keyType}>` : undefined;
  return {
    number,
    name,
    key: JSON.stringify(String(field.options?.json_name ?? defaultJsonName(name))),
    type: isBuiltIn ? written : `@~${target?.slice(1) ?? written}`,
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
