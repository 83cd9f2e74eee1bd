import type { Declaration, Diagnostic, Lookup } from "@x/core";
import type { CodeWriter } from "@x/kit";
import type { IntegerTypes } from "./integers.js";
import type { PackageNames } from "./names.js";
import type { GoSettings } from "./options.js";

/** What all the files of a package share. */
export interface PackageContext {
  readonly settings: GoSettings;
  readonly lookup: Lookup;
  readonly names: PackageNames;
  readonly integerType: IntegerTypes;
  readonly diagnostics: Diagnostic[];
}

/** One module's file, which has its types first, then their codecs, then the tables of those. */
export interface FileContext extends PackageContext {
  readonly types: CodeWriter;
  readonly codecs: CodeWriter;
  readonly tables: CodeWriter;
  /** The variable that holds each table, by what it was made from. */
  readonly tableNames: Map<string, string>;
  readonly imports: Set<string>;
}

/** Where a type stands. */
export interface Place {
  readonly file: FileContext;
  /** What to call a tuple or table that is needed here: the owner's name and the field's. */
  readonly name: string;
  /** The declaration whose struct would hold the value itself, with no pointer, slice or map between. */
  readonly holder?: Declaration;
  /** The Go names of the type parameters in scope. */
  readonly parameters?: ReadonlyMap<string, string>;
}

/** A Go type, and an expression for the `zxCodec` that reads and writes it. */
export interface Mapped {
  readonly type: string;
  readonly codec: string;
}
