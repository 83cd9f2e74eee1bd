import type { Document } from "@prisma/dmmf";
import type { EnumDeclaration, Json, SizeCheck, Type } from "@x/core";
import type { BlockValues } from "./block-options.js";
import type { PrismaSettings } from "./options.js";
import type { Place, Problems } from "./problems.js";

// What Prisma and ZenStack schemas have in common. Both are read into this.

/** One value of a column: an item, if the column is a list, and never the null of an optional one. */
export interface Value {
  readonly type: Type;
  /** The value as a Zod expression, where validators or an annotation describe it. */
  readonly code?: string;
  /** `type` is all that `code` says, so the Zod target can write it by itself. */
  readonly isModelled?: boolean;
  /** `code` is the author's own schema, which nothing may be put in front of. */
  readonly isCustom?: boolean;
  /** Calls that follow the schema. */
  readonly chain?: string;
  /** `code` has a message of its own for a value that is missing or of another type. */
  readonly hasTypeMessage?: boolean;
  /** The value has validators or a format, beyond what its column's type says. */
  readonly isNarrowed?: boolean;
}

export interface Column {
  readonly name: string;
  /** A scalar such as `String`, or the name of an enum or table. */
  readonly typeName: string;
  readonly isList: boolean;
  readonly isOptional: boolean;
  readonly description?: string;
  /** Absent for a relation. */
  readonly value?: Value;
  /** The value without its validators. */
  readonly plain?: Value;
  readonly listChecks?: readonly SizeCheck[];
  /** The database or the ORM supplies a value when none is given. */
  readonly hasDefault: boolean;
  readonly constantDefault?: Json;
  readonly isForeignKey?: boolean;
  readonly omit?: readonly ("model" | "input")[];
}

/** Rules about a whole row, as calls that follow its schema. */
export interface RowRules {
  readonly chain: string;
  /** Names them, to follow the words "Not enforced:". */
  readonly rule: string;
  /** The TypeScript type of the rows that the calls can judge. */
  readonly rowType?: string;
}

export interface Table {
  readonly name: string;
  /** A `type` is stored inside a column. */
  readonly kind: "model" | "view" | "type";
  readonly description?: string;
  readonly columns: readonly Column[];
  readonly rules?: RowRules;
}

/** An import of one name, or of a module for its effects. */
export interface Binding {
  readonly name?: string;
  readonly statement: string;
}

export interface Database {
  readonly tables: readonly Table[];
  readonly enums: readonly EnumDeclaration[];
  /** What the option `imports` and the schema's own annotations import. */
  readonly imports: readonly Binding[];
}

/** A `generator` or `plugin` block. */
export interface Block {
  readonly provider: string;
  readonly output?: string;
  readonly values: BlockValues;
  readonly place: Place & { readonly file: string };
}

export interface Reading {
  readonly settings: PrismaSettings;
  /** The name of the module that holds the models and enums. */
  readonly module: string;
  readonly problems: Problems;
}

/** A schema that has been parsed. Its blocks hold options, which reading it further depends on. */
export interface LoadedSchema {
  readonly language: "prisma" | "zmodel";
  readonly blocks: readonly Block[];
  read(reading: Reading): Database;
  /** Prisma's description of every operation. Absent once a mistake has been reported. */
  operations(): Document | undefined;
}
