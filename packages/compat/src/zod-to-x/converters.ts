import type { Declaration, Type } from "@x/core";
import { MODULE, singleFile } from "../protobuf/single-file.js";
import { INT64, UINT64, withPlainItems } from "../protobuf/types.js";
import { type AstOptions, Zod2Ast } from "./ast.js";
import { type TranspilerOptions, withDefaults } from "./transpiler.js";
import type { Schema } from "./walk.js";

export interface Zod2ProtoV3Options
  extends AstOptions,
    Omit<TranspilerOptions, "skipDiscriminatorNodes"> {
  /** Without one, the file has no package. */
  readonly packageName?: string;
  /** Names fields as the JSON keys are, not in snake_case. */
  readonly keepKeys?: boolean;
  /** Names fields in camelCase. */
  readonly useCamelCase?: boolean;
  /** Uses integers for plain numbers. */
  readonly encodeDoubleAsInt?: boolean;
  /** Marks fields that may be absent or null as `optional`. */
  readonly useExplicitOptional?: boolean;
}

/** The target always writes a package. This one is taken out again. */
const NO_PACKAGE = "zodx_no_package";

const ANY: Declaration = {
  kind: "alias",
  name: "any value",
  path: "",
  type: { kind: "unknown" },
  meta: { proto: { type: "google.protobuf.Any" } },
};

/** The text of a .proto file for a schema and all that it refers to. */
export function zod2ProtoV3(schema: Schema, options: Zod2ProtoV3Options = {}): string {
  const { strict = false, useCamelCase: camelCase, useExplicitOptional, ...shared } = options;
  const settings = withDefaults(
    { ...shared, camelCase, explicitOptional: useExplicitOptional },
    // With JSON as a string, a record of `any` stays a map, where it would be a Struct.
    { packageName: NO_PACKAGE, explicitOptional: false, banner: false, json: "string" },
  );
  const { model } = new Zod2Ast({ strict }).build(schema);
  return singleFile(model, { retype, helpers: [ANY] }, settings, "zod2ProtoV3")
    .replace(`\npackage ${NO_PACKAGE};\n`, "")
    .replaceAll(`${NO_PACKAGE}.`, ".");
}

function retype(type: Type): Type {
  switch (type.kind) {
    case "unknown":
      return { kind: "ref", module: MODULE, name: ANY.name };
    case "bigint":
      return type.checks.some(({ kind, value }) => kind === "min" && BigInt(value) >= 0n)
        ? UINT64
        : INT64;
    case "literal":
      return { ...type, enum: undefined };
    case "record":
    case "map": {
      const key: Type = { kind: "string", checks: [] };
      return withPlainItems({ kind: "record", key, value: type.value });
    }
    case "tuple": {
      const [item, ...others] = [
        ...type.items.map((slot) => slot.type),
        ...(type.rest ? [type.rest] : []),
      ];
      const isUniform = item && others.every((each) => nameOf(each) === nameOf(item));
      return isUniform
        ? withPlainItems({ kind: "array", item: widest(item, others), checks: [] })
        : type;
    }
    default:
      return withPlainItems(type);
  }
}

/** A type less its checks. */
function nameOf(type: Type): string {
  return JSON.stringify(type, (key, value) => (key === "checks" ? undefined : value));
}

/** The bounds of one item must not choose an integer type that is too narrow for another. */
function widest(item: Type, others: readonly Type[]): Type {
  const differ = others.some((each) => JSON.stringify(each) !== JSON.stringify(item));
  return differ && "checks" in item && item.kind !== "bigint" ? { ...item, checks: [] } : item;
}
