import type { Document, Model, SchemaField } from "@prisma/dmmf";
import type { Module, Type } from "@x/core";
import { importsFor } from "../imports.js";
import { capitalize, forZod, type Output } from "../output.js";
import { choicesOf, inputType, omittedKeys } from "./inputs.js";
import { Registry, type Shape } from "./registry.js";
import { REFINERS, rulesOfArguments, rulesOfCursor } from "./rules.js";
import { aggregates, plainArguments, rowArguments } from "./selections.js";

/** All that the engine lets `findFirst` take. */
const FIRST_OR_LAST = [1, -1].map((value): Type => ({ kind: "literal", value }));

/** The arguments of every operation of the client, for the Zod target alone. */
export function operationsModule(
  output: Output,
  document: Document,
  models: Pick<Module, "declarations">,
): Omit<Module, "imports"> {
  const taken = models.declarations.map(({ name }) => name);
  const registry = new Registry(output, document, taken);
  const roots = ["Query", "Mutation"].flatMap((name) => registry.outputs.get(name)?.fields ?? []);
  const byName = new Map(roots.map((field) => [field.name, field]));
  for (const { model, plural: _plural, ...actions } of document.mappings.modelOperations) {
    if (!registry.tables.has(model)) continue;
    for (const [action, name] of Object.entries(actions)) {
      const operation = byName.get(name ?? "");
      if (operation) declareOperation(model, action, operation, registry);
    }
  }
  registry.finish();

  const { module: name, list: declarations } = registry.declarations;
  const wraps = new Set(declarations.map(({ meta }) => (meta?.zod as Partial<Shape>)?.wrap));
  const refiners = REFINERS.filter((refiner) => wraps.has(refiner.name));
  const imports = importsFor(declarations, output);
  return { name, targets: ["zod"], declarations, services: [], ...forZod({ imports, refiners }) };
}

function declareOperation(
  model: string,
  action: string,
  operation: SchemaField,
  registry: Registry,
): void {
  const { args, outputType } = operation;
  const hasCursor = action === "aggregate" && args.some(({ name }) => name === "cursor");
  const plain = (): Shape => ({
    fields: plainArguments(args, registry),
    chain:
      rulesOfArguments(args) +
      (hasCursor ? rulesOfCursor(registry.models.get(model) as Model) : ""),
  });
  const aggregating = (wrap: string): Shape => {
    const { fields, chain } = plain();
    return { fields: [...fields, ...aggregates(outputType.type, registry)], chain, wrap };
  };
  const name = `${action === "aggregate" ? capitalize(model) : model}${capitalize(action)}Args`;
  if (action === "aggregate") {
    registry.object(name, () => aggregating("withSomeAggregate"));
    registry.object(`${model}CountArgs`, () => {
      const { fields, chain } = plain();
      const counts = aggregates(outputType.type, registry).filter(({ key }) => key === "_count");
      return { fields: [...fields, ...counts.map((each) => ({ ...each, key: "select" }))], chain };
    });
  } else if (action === "groupBy") {
    // The client's signature asks for the key `orderBy` wherever `take` may be given.
    const type = `Prisma.${name} & { orderBy: Prisma.${name}["orderBy"] }`;
    registry.object(name, () => ({ ...aggregating("withGroupedFields"), type }));
  } else {
    const variant = action.endsWith("AndReturn") ? capitalize(action) : "";
    const returnsRows = variant !== "" || outputType.type === model;
    registry.object(name, () => {
      const shape = returnsRows ? rowArguments(model, operation, registry, variant) : plain();
      const fields = shape.fields.map((field) =>
        field.key === "take" && action.startsWith("findFirst")
          ? { ...field, type: registry.union(FIRST_OR_LAST) }
          : field,
      );
      // A view's signature asks for an `orderBy` wherever `take` may be given.
      const type = args.some((arg) => arg.requiresOtherFields?.includes("orderBy"))
        ? `Prisma.${name} & { orderBy: NonNullable<Prisma.${name}["orderBy"]> }`
        : typeWithOmissions(name, operation, registry);
      return { ...shape, fields, type };
    });
  }
}

/** Makes TypeScript ask for a required field that the schema leaves out of the data. */
function typeWithOmissions(
  name: string,
  { args }: SchemaField,
  registry: Registry,
): string | undefined {
  const changed = args.filter((arg) =>
    choicesOf(arg, registry).some(({ type }) => omittedKeys(type, registry).length > 0),
  );
  if (changed.length === 0) return undefined;
  const members = changed.map((arg) => {
    const types = choicesOf(arg, registry).map(
      ({ type, isList }) => inputType(type, registry).name + (isList ? "[]" : ""),
    );
    return `${arg.name}: ${types.join(" | ")}`;
  });
  const keys = changed.map((arg) => `"${arg.name}"`).join(" | ");
  return `globalThis.Omit<Prisma.${name}, ${keys}> & { ${members.join("; ")} }`;
}
