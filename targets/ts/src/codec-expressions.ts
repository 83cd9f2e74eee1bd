import type {
  Declaration,
  Field,
  ObjectDeclaration,
  RefType,
  Slot,
  Type,
  UnionDeclaration,
} from "@x/core";
import { boundChecks, flagsOf, stringCheck } from "./checks.js";
import { type Code, call, list, prefixed } from "./layout.js";
import { codecName } from "./names.js";
import { propertiesOf, supertypeOf } from "./objects.js";
import type { PatternTables } from "./patterns.js";
import type { FileScope } from "./scope.js";
import { jsonLiteral, objectLiteral, quote, scalar } from "./syntax.js";
import { literalText } from "./types.js";

/** The declaration whose codec is being written. */
export interface CodecPlace {
  readonly file: FileScope;
  readonly tables: PatternTables;
  readonly owner: Declaration;
  /** The declarations of this file whose codecs stand above. */
  readonly defined: ReadonlySet<Declaration>;
}

/** The variable that holds the codec of a type argument. */
export function parameterCodec(name: string, file: FileScope): string {
  return file.helper(`codec ${name}`, codecName(file.parameter(name)));
}

function support({ file }: CodecPlace, name: string, ...args: Code[]): Code {
  return call(`${file.support}.${name}`, ...args);
}

export function declarationCodec(at: CodecPlace): Code {
  const { owner, file } = at;
  const revived = (data: Code): Code =>
    file.settings.outType === "class"
      ? support(at, "instance", file.names.type(owner), data)
      : data;
  switch (owner.kind) {
    case "object":
      return revived(objectCodec(owner, at));
    case "enum":
      return support(at, "oneOf", jsonLiteral(owner.values.map(({ value }) => value)));
    case "union":
      return unionCodec(owner, at);
    case "alias": {
      const codec = typeCodec(owner.type, at);
      return supertypeOf(owner, file) ? revived(codec) : codec;
    }
  }
}

function objectCodec(object: ObjectDeclaration, at: CodecPlace): Code {
  const shape = objectLiteral(
    propertiesOf(object, at.file).map(({ field, name }) => [name, fieldCodec(field, name, at)]),
  );
  const { unknownKeys } = object;
  if (unknownKeys === "strip") return support(at, "object", shape);
  const flags = flagsOf(object, "checksProto", "dropsProto");
  if (unknownKeys === "reject") return support(at, "strictObject", shape, ...flags);
  return support(at, "looseObject", typeCodec(unknownKeys, at), shape, ...flags);
}

function fieldCodec(field: Field, property: string, at: CodecPlace): Code {
  const slot = slotCodec(field, at);
  const codec = field.dropInvalid ? support(at, "dropInvalid", slot) : slot;
  return property === field.key ? codec : support(at, "fromKey", quote(field.key), codec);
}

function slotCodec(slot: Slot, at: CodecPlace): Code {
  const codec = typeCodec(slot.type, at);
  if (slot.default !== undefined) {
    return support(at, "withDefault", codec, jsonLiteral(slot.default));
  }
  return slot.optional ? support(at, "optional", codec) : codec;
}

function unionCodec(union: UnionDeclaration, at: CodecPlace): Code {
  const { members, fallbackTag, tag = fallbackTag, exclusive } = union;
  if (tag === undefined) {
    const codecs = members.map(({ type }) => typeCodec(type, at));
    return support(at, exclusive ? "exclusiveUnion" : "union", list("[", codecs, "]"));
  }
  const cases = members.map(({ type, tagValues = [], whenTagAbsent }) => {
    const tags = [...tagValues.map(scalar), ...(whenTagAbsent ? ["undefined"] : [])];
    return list("[", [typeCodec(type, at), ...tags], "]");
  });
  if (tag === fallbackTag) return support(at, "fallbackUnion", quote(tag), list("[", cases, "]"));
  const names = new Set(members.flatMap(({ type }) => tagProperties(type, tag, at.file)));
  const [property = tag] = names.size > 1 ? [null] : names;
  const name = jsonLiteral(property === tag ? tag : [tag, property]);
  return support(at, "taggedUnion", name, list("[", cases, "]"));
}

/** What the objects that `type` may be call the key `tag`. */
function tagProperties(type: Type, tag: string, file: FileScope): string[] {
  if (type.kind !== "ref") return [];
  const target = file.lookup.declaration(type);
  const inner = [
    ...(target.kind === "alias" ? [target.type] : []),
    ...(target.kind === "union" ? target.members.map((member) => member.type) : []),
    ...(target.kind === "object" ? [] : Object.values(type.arguments ?? {})),
  ];
  const own = target.kind === "object" ? propertiesOf(target, file) : [];
  return [
    ...own.flatMap(({ field, name }) => (field.key === tag ? [name] : [])),
    ...inner.flatMap((each) => tagProperties(each, tag, file)),
  ];
}

function typeCodec(type: Type, at: CodecPlace): Code {
  const { file, tables } = at;
  const part = (inner: Type): Code => typeCodec(inner, at);
  switch (type.kind) {
    case "string":
      return support(at, "string", ...type.checks.map((each) => stringCheck(each, file, tables)));
    case "number":
    case "integer":
    case "bigint":
    case "date":
      return support(at, type.kind, ...boundChecks(type, file));
    case "boolean":
    case "never":
      return support(at, type.kind);
    case "unknown":
      return support(at, type.jsType === "json" ? "json" : type.kind);
    case "bytes":
      if (!type.jsType) return support(at, "bytes");
      return support(at, "bytes", `(value) => ${file.global(type.jsType)}.from(value)`);
    case "null":
      return support(at, "literal", "null");
    case "literal": {
      const enumValue = (ref: RefType): string =>
        file.value(ref.module, file.names.type(file.lookup.declaration(ref)));
      return support(at, "literal", literalText(type, file, enumValue));
    }
    case "array":
    case "set":
    case "map": {
      const parts = type.kind === "map" ? [type.key, type.value] : [type.item];
      const name = type.kind === "map" && type.form === "pairs" ? "pairMap" : type.kind;
      const checks = type.checks.map((each) => stringCheck(each, file, tables));
      return support(at, name, ...parts.map(part), ...checks);
    }
    case "tuple": {
      const items = list(
        "[",
        type.items.map((item) => slotCodec(item, at)),
        "]",
      );
      return support(at, "tuple", items, ...(type.rest ? [part(type.rest)] : []));
    }
    case "record":
      return support(
        at,
        type.exhaustive ? "fullRecord" : "record",
        part(type.key),
        part(type.value),
        ...flagsOf(type, "checksProto", "checksRewrittenProto", "refusesConstructor"),
      );
    case "nullable":
      return support(at, "nullable", part(type.inner));
    case "catch":
      return support(at, "withFallback", part(type.inner), jsonLiteral(type.value));
    case "parameter":
      return parameterCodec(type.name, file);
    case "ref":
      return referenceCodec(type, at);
  }
}

function referenceCodec(ref: RefType, at: CodecPlace): Code {
  const { file, owner, defined } = at;
  const target = file.lookup.declaration(ref);
  const name = file.value(ref.module, file.names.codec(target).codec);
  const given = Object.values(ref.arguments ?? {}).map((type) => typeCodec(type, at));
  const codec = given.length > 0 ? call(name, ...given) : name;
  const isPending = ref.module === file.module.name && !defined.has(target);
  // A generic codec is built when it is called, which may be from within its own cycle.
  const isReentrant = owner.parameters && owner.cycle !== undefined && owner.cycle === target.cycle;
  return isPending || isReentrant ? support(at, "lazy", prefixed("() => ", codec)) : codec;
}
