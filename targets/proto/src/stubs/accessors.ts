import { type Field, type Message, ONEOF_NAME } from "../plan/types.js";
import { CPP_FIELDS, CPP_WORDS, capitalized, type Language, OLD_CPP_FIELDS } from "./reserved.js";

/** Two things that a stub declares under one name. */
export interface Clash {
  /** One field, if the other thing is in every message. */
  readonly fields: readonly Field[];
  readonly language: Language;
  readonly symbol: string;
  /** protoc 3.21 has the clash, and current versions avoid it. */
  readonly isOld: boolean;
}

/**
 * A method with its parameters, or a variable. Those that differ from all others in their
 * parameters or in `const` are left out, so C++'s `clear_`, `set_`, `add_`, `mutable_` and
 * `release_` are: they are overloads of another field's getter, and compile.
 */
interface Accessor {
  readonly symbol: string;
  readonly isOld?: boolean;
}

/** What keeps the stubs of `message` from compiling in `languages`. */
export function clashesIn(message: Message, languages: readonly Language[]): Clash[] {
  const siblings = new Map(message.fields.map((each) => [capitalized(each.name), each]));
  return languages.flatMap((language) => {
    const { common, of } = GENERATORS[language];
    const owners = new Map<string, Accessor & { readonly field?: Field }>(
      common(message).map((each) => [each.symbol, each]),
    );
    const clashes: Clash[] = [];
    for (const field of message.fields) {
      for (const accessor of of(field, siblings)) {
        const { symbol } = accessor;
        const rival = owners.get(symbol);
        if (!rival) owners.set(symbol, { ...accessor, field });
        else {
          const fields = rival.field ? [rival.field, field] : [field];
          clashes.push({ fields, language, symbol, isOld: Boolean(rival.isOld || accessor.isOld) });
        }
      }
    }
    return clashes;
  });
}

/** The fields of a message, by their capitalized names. */
type Siblings = ReadonlyMap<string, Field>;

interface Generator {
  /** What the message has, whatever its fields. */
  common(message: Message): readonly Accessor[];
  of(field: Field, siblings: Siblings): readonly Accessor[];
}

const always = (...symbols: string[]): Accessor[] => symbols.map((symbol) => ({ symbol }));
const inOld = (...symbols: string[]): Accessor[] =>
  symbols.map((symbol) => ({ symbol, isOld: true }));
const call = (name: string): string => `${name}()`;

const CPP_COMMON = [
  ...always(...[...CPP_WORDS, ...CPP_FIELDS].map(call), "kIndexInFileMessages"),
  ...inOld(...[...OLD_CPP_FIELDS].map(call)),
];
const CPP_ONEOF = [...CPP_COMMON, ...always(`${ONEOF_NAME}_case()`, `has_${ONEOF_NAME}()`)];

const JAVA_COMMON = always(
  "bitField0_",
  "getDefaultInstance()",
  "getDescriptor()",
  "getParentForChildren()",
  "getUnknownFieldSetBuilder()",
  "internalGetFieldAccessorTable()",
);
const JAVA_ONEOF = [
  ...JAVA_COMMON,
  ...always(`get${capitalized(ONEOF_NAME)}Case()`, `${ONEOF_NAME.toUpperCase()}_NOT_SET`),
];

const GENERATORS: Readonly<Record<Language, Generator>> = {
  cpp: { common: ({ shape }) => (shape === "union" ? CPP_ONEOF : CPP_COMMON), of: cppAccessors },
  java: {
    common: ({ shape }) => (shape === "union" ? JAVA_ONEOF : JAVA_COMMON),
    of: javaAccessors,
  },
  // protoc-gen-go keeps fields and getters apart by itself, but for this one method.
  go: {
    common: () => always("ProtoReflect"),
    of: ({ name, member }) => (member || name.startsWith("_") ? [] : always(capitalized(name))),
  },
  // Fields are looked up by name when the program runs.
  python: { common: () => [], of: () => [] },
};

/** What a generator makes of a field's element. */
function kindOf({ element }: Field): "message" | "enum" | "string" | "scalar" {
  if (element.kind !== "leaf") return element.kind;
  if (element.type === "google.protobuf.NullValue") return "enum";
  if (element.type.startsWith("google.")) return "message";
  return element.type === "string" ? "string" : "scalar";
}

function isMany({ label }: Field): boolean {
  return label === "repeated" || label === "map";
}

function cppAccessors(field: Field): Accessor[] {
  const [name, constant] = [field.name.toLowerCase(), `k${capitalized(field.name)}`];
  const hasPresence = field.label === "optional" || field.member || kindOf(field) === "message";
  const extra = isMany(field) ? [`${name}_size`] : hasPresence ? [`has_${name}`] : [];
  return always(
    ...[name, `_internal_${name}`, ...extra].map(call),
    `${constant}FieldNumber`,
    ...(field.member ? [constant] : []),
  );
}

function javaAccessors(field: Field, siblings: Siblings): Accessor[] {
  const name = javaName(field, siblings);
  const variable = name.charAt(0).toLowerCase() + name.slice(1);
  const get = (...endings: string[]): Accessor[] =>
    always(...endings.map((ending) => `get${name}${ending}`));
  const kind = kindOf(field);
  const own = always(field.member ? field.name.toUpperCase() : `${variable}_`);
  if (field.label === "map") {
    const views = kind === "enum" ? ["", "Value"] : [""];
    return [
      ...own,
      ...get("Count()", ...views.flatMap((view) => [`${view}()`, `${view}Map()`])),
      ...always(`getMutable${name}()`, `internalGet${name}()`),
    ];
  }
  const getters = (...views: string[]): Accessor[] =>
    views.flatMap((view) =>
      field.label === "repeated" ? get(`${view}(int)`, `${view}List()`) : get(`${view}()`),
    );
  own.push(...getters(""), ...(field.label === "repeated" ? get("Count()") : []));
  switch (kind) {
    case "scalar":
      return own;
    case "string":
      return [...own, ...get(field.label === "repeated" ? "Bytes(int)" : "Bytes()")];
    case "enum": {
      const isOld = siblings.has(`${name}Value`);
      return [...own, ...getters("Value").map((each) => ({ ...each, isOld }))];
    }
    case "message":
      return [
        ...own,
        ...getters("Builder", "OrBuilder"),
        ...always(`${variable}Builder_`),
        ...inOld(`get${name}FieldBuilder()`),
      ];
  }
}

/** protoc itself numbers a list `foo` and a single `foo_count` or `foo_list`, which keeps both apart. */
function javaName(field: Field, siblings: Siblings): string {
  const name = capitalized(field.name);
  const others = isMany(field)
    ? [`${name}Count`, `${name}List`]
    : [name.replace(/(Count|List)$/, "")];
  const isNumbered = others.some((each) => {
    const other = siblings.get(each);
    return other !== undefined && isMany(other) !== isMany(field);
  });
  return isNumbered ? `${name}#` : name;
}
