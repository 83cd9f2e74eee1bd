import type { OutputType, SchemaField } from "@prisma/dmmf";
import type { Field, Type } from "@x/core";
import { capitalize } from "../output.js";
import { argumentField, cursorType } from "./inputs.js";
import { optional, type Registry, type Shape } from "./registry.js";
import { rulesOfArguments, rulesOfOmit } from "./rules.js";

// Prisma's description has no `select`, `include` or `omit`. The client makes them from the output
// types, and so does this.

const BOOLEAN: Type = { kind: "boolean" };
const TRUE: Type = { kind: "literal", value: true };

function fieldsOf(output: string, registry: Registry): readonly SchemaField[] {
  return (registry.outputs.get(output) as OutputType).fields;
}

function isObject({ outputType }: SchemaField): boolean {
  return outputType.location === "outputObjectTypes";
}

/** The arguments of an operation or relation that returns rows of `model`. */
export function rowArguments(
  model: string,
  { args, outputType }: SchemaField,
  registry: Registry,
  variant = "",
): Shape {
  const fields = fieldsOf(outputType.type, registry);
  const isStored = (field: SchemaField): boolean =>
    !isObject(field) || registry.tables.get(field.outputType.type)?.kind === "type";
  const relations = fields.filter((field) => !isStored(field));
  const choose = (from: readonly SchemaField[]): Field[] =>
    from.map((field) => optional(field.name, selectable(model, field, registry)));
  const select = registry.object(`${model}Select${variant}`, () => ({
    fields: choose(fields),
    wrap: "withSomeField",
  }));
  const include =
    relations.length > 0 &&
    registry.object(`${model}Include${variant}`, () => ({ fields: choose(relations) }));
  const omit = registry.object(`${model}Omit`, () => ({
    fields: fields.filter(isStored).map(({ name }) => optional(name, BOOLEAN)),
    chain: rulesOfOmit(fields.filter(isStored).length),
  }));
  return {
    fields: [
      optional("select", select),
      ...(include ? [optional("include", include)] : []),
      optional("omit", omit),
      ...plainArguments(args, registry),
    ],
    chain: rulesOfArguments(args),
    wrap: "withSelectAlone",
  };
}

export function plainArguments(args: SchemaField["args"], registry: Registry): Field[] {
  const count: Type = { kind: "integer", checks: [{ kind: "min", value: 0, inclusive: true }] };
  return args.map((arg) => {
    const { name, inputTypes } = arg;
    if (name === "skip" || name === "limit") return optional(name, count);
    if (name !== "cursor" || !inputTypes[0]) return argumentField(arg, registry);
    return optional(name, cursorType(inputTypes[0].type, registry));
  });
}

function selectable(model: string, field: SchemaField, registry: Registry): Type {
  if (!isObject(field)) return BOOLEAN;
  const related = field.outputType.type;
  if (field.name === "_count") return registry.union([BOOLEAN, countArguments(related, registry)]);
  const name = field.args.length > 0 ? `${model}$${field.name}Args` : `${related}DefaultArgs`;
  const args = registry.object(name, () => rowArguments(related, field, registry));
  return registry.union([BOOLEAN, args]);
}

function countArguments(output: string, registry: Registry): Type {
  const filtered = ({ name, args }: SchemaField): Type =>
    registry.object(`${output}Count${capitalize(name)}Args`, () => ({
      fields: plainArguments(args, registry),
    }));
  const select = registry.object(`${output}Select`, () => ({
    fields: fieldsOf(output, registry).map((field) =>
      optional(field.name, registry.union([BOOLEAN, filtered(field)])),
    ),
    wrap: "withSomeField",
  }));
  return registry.object(`${output}DefaultArgs`, () => ({ fields: [optional("select", select)] }));
}

/** `_count`, `_avg` and their kin, each with the fields that it applies to. */
export function aggregates(output: string, registry: Registry): Field[] {
  return fieldsOf(output, registry)
    .filter((field) => isObject(field) && field.name.startsWith("_"))
    .map(({ name, outputType }) => {
      const type = registry.object(outputType.type.replace(/OutputType$/, "InputType"), () => ({
        fields: fieldsOf(outputType.type, registry).map((field) => optional(field.name, TRUE)),
        wrap: "withSomeField",
      }));
      return optional(name, name === "_count" ? registry.union([TRUE, type]) : type);
    });
}
