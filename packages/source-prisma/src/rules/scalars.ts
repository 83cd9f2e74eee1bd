import type { Type } from "@x/core";
import type { Reading, Value } from "../database.js";
import { applyCalls, type Base, keptByZod } from "./calls.js";
import { KEY_OF_SCALAR } from "./validators.js";

export const SCALARS = "String Boolean Int BigInt Float Decimal DateTime Json Bytes".split(" ");

/** What the scalar's range depends on. */
export interface Storage {
  readonly provider: string;
  readonly nativeType?: string;
}

export interface ColumnShape {
  readonly typeName: string;
  readonly isList: boolean;
  readonly isOptional: boolean;
}

/** What the schema and the options say of a column's values. */
export interface ColumnSetting {
  /** Holds the enums and `Decimal`. */
  readonly module: string;
  /** Absent when default validators are turned off. */
  readonly storage?: Storage;
  readonly allowJsonNull: boolean;
}

export function settingOf({ settings, module }: Reading, storage: Storage): ColumnSetting {
  const { allowJsonNull, useDefaultValidators } = settings;
  return { module, allowJsonNull, storage: useDefaultValidators ? storage : undefined };
}

export const JSON_TYPE: Type = { kind: "unknown", jsType: "json" };

export const NOT_NULL = '.refine((value) => value !== null, "Expected JSON other than null")';

/** The schema that a scalar's validators start from. Without `storage`, an `Int` is any number. */
export function baseOf(scalar: string, storage?: Storage): Base | undefined {
  const isUnsigned = /^(?:UnsignedInt|UnsignedBigInt|Oid)$/.test(storage?.nativeType ?? "");
  if (scalar === "BigInt") return isUnsigned ? "uint64" : "int64";
  if (scalar !== "Int" || !storage) return KEY_OF_SCALAR[scalar];
  if (storage.provider === "sqlite" || storage.provider === "mongodb") return "int";
  return isUnsigned ? "uint32" : "int32";
}

const plainValues = new Map<Base, Value>();

/** A column's value without validators. */
export function plainValue(column: ColumnShape, setting: ColumnSetting): Value {
  const { module, storage, allowJsonNull } = setting;
  const { typeName, isList, isOptional } = column;
  switch (typeName) {
    case "Boolean":
      return { type: { kind: "boolean" } };
    case "Bytes":
      return { type: { kind: "bytes" } };
    case "Json":
      if (isList || isOptional || allowJsonNull) return { type: JSON_TYPE };
      return { type: { ...JSON_TYPE, unenforced: keptByZod("not being null") }, chain: NOT_NULL };
  }
  const base = SCALARS.includes(typeName) ? baseOf(typeName, storage) : undefined;
  const key = base && KEY_OF_SCALAR[typeName];
  if (!base || !key) return { type: { kind: "ref", module, name: typeName } };
  const value = plainValues.get(base) ?? applyCalls(key, base, []);
  plainValues.set(base, value);
  return value;
}
