import type { Json, Member, Resolved, SizeCheck } from "@x/core";
import type { IntegerRange } from "@x/kit";
import type { IntegerScalar } from "./integers.js";

// The plan says how each JSON value travels. The printer and the runtime both follow it, so they
// cannot disagree. Numbers are 0 until the lock has been applied.

export type Scalar = IntegerScalar | "double" | "float" | "bool" | "string" | "bytes";

export type WellKnown =
  | `google.protobuf.${"Timestamp" | "Value" | "Struct" | "NullValue" | "Empty" | "Any"}`
  | "google.type.Date";

/** How JSON spells a point in time: as `z.date()` does, as RFC 3339, or as a column of that type. */
type TimeForm = "instant" | "iso" | "date" | "time" | "timestamp" | "timestamptz";

/** A value of a type that Protobuf already has. */
export interface Leaf {
  readonly kind: "leaf";
  type: Scalar | WellKnown;
  /** What JSON has, where the type does not say: digits, any value, plain text, or a time. */
  readonly form?: "decimal" | "json" | "text" | TimeForm;
  /** The type was chosen for this range, and the lock may swap it for another that holds it. */
  readonly range?: IntegerRange;
  /** The value that an `Empty` stands for. */
  readonly constant?: Json;
  readonly source: Resolved;
}

export type Element = Leaf | Definition;

export interface Documented {
  readonly docs: readonly string[];
  readonly deprecated: boolean;
}

/** A field or an enum value. */
export interface Numbered extends Documented {
  /** What the lock knows it by, whatever its name: JSON text, or a word without spaces. */
  readonly key: string;
  /** The keys that `renamedFrom` says it had, oldest first. */
  readonly formerKeys: readonly string[];
  name: string;
  readonly path: string;
  readonly pin?: number;
  number: number;
}

/** How a field holds its value. */
export interface Layout {
  readonly label: "plain" | "optional" | "repeated" | "map";
  readonly element: Element;
  /** What a field that is not on the wire reads as. `zero` is Protobuf's own default. */
  readonly unset: "zero" | "absent" | "null";
  /** Null is sent by leaving the field unset. */
  readonly nullIsUnset?: boolean;
  readonly mapKey?: Leaf;
  /** JSON has this map as an array of pairs. */
  readonly pairs?: true;
  readonly sizes?: readonly SizeCheck[];
  /** The schema has no use for an unset field. */
  readonly required?: boolean;
  /** A `.catch()` lets any item or map value through. */
  readonly catchesItems?: boolean;
}

export interface Field extends Numbered, Layout {
  /** The key in an object or the index in a tuple. The field for all the rest has none. */
  readonly slot?: string | number;
  jsonName?: string;
  readonly member?: Member;
  /** A `.catch()` lets any value through. */
  readonly caught?: boolean;
}

export interface Reserved {
  readonly ranges: readonly (readonly [from: number, to: number])[];
  readonly names: readonly string[];
}

interface DefinitionBase extends Documented {
  /** What the lock knows it by. No option, package or file has a part in it. */
  readonly id: string;
  /** Ids whose numbers it starts with, when it has none of its own yet. */
  readonly ancestors: string[];
  /** The ids that `renamedFrom` says it had, oldest first. */
  readonly formerIds?: readonly string[];
  /** Its name was made from its place. */
  readonly anonymous?: boolean;
  name: string;
  readonly path: string;
  readonly file: ProtoFile;
  reserved: Reserved;
}

export interface Message extends DefinitionBase {
  readonly kind: "message";
  /** What JSON has. A `box` has one field, for the whole value, and `void` has none. */
  shape: "object" | "tuple" | "union" | "box" | "void";
  readonly fields: Field[];
  /** The key that tells the members of a union apart. */
  tag?: string;
  /** Wrappers stand inside the message that needs them, so no other type can disturb their names. */
  readonly wrappers: Message[];
  readonly parent?: Message;
  /** A second id, when a method uses a message that the author named. */
  methodId?: string;
}

export interface EnumValue extends Numbered {
  readonly value: string | number;
  /** The name without any prefix. */
  readonly bareName: string;
}

export interface Enum extends DefinitionBase {
  readonly kind: "enum";
  readonly values: EnumValue[];
  /** The name for 0 when no value has it. */
  zeroName: string;
}

export type Definition = Message | Enum;

export interface Rpc extends Documented {
  /** The method's name in the schema. */
  readonly key: string;
  readonly name: string;
  readonly request: Message;
  readonly response: Message;
  readonly requestStream: boolean;
  readonly responseStream: boolean;
}

export interface ProtoService extends Documented {
  readonly id: string;
  /** The service's name in the model. */
  readonly key: string;
  readonly name: string;
  readonly rpcs: readonly Rpc[];
}

export interface ProtoFile {
  readonly path: string;
  readonly package: string;
  readonly docs: readonly string[];
  readonly definitions: Definition[];
  readonly services: ProtoService[];
  /** File options that its stubs need. They override those of the settings. */
  options?: Readonly<Record<string, string>>;
}

export const ONEOF_NAME = "value";

export function definitionsOf(files: readonly ProtoFile[]): Definition[] {
  return files
    .flatMap(({ definitions }) => definitions)
    .flatMap((each): Definition[] => (each.kind === "message" ? [each, ...each.wrappers] : [each]));
}

export function membersOf(definition: Definition): readonly (Field | EnumValue)[] {
  return definition.kind === "message" ? definition.fields : definition.values;
}

export function fullName(definition: Definition): string {
  const parent = definition.kind === "message" ? definition.parent : undefined;
  return `${parent ? fullName(parent) : definition.file.package}.${definition.name}`;
}
