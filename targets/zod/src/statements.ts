import type { Declaration, Service } from "@x/core";
import { bodySchema, isLazy } from "./bodies.js";
import { docComment } from "./comments.js";
import { metaOf, type ZodModuleMeta } from "./meta.js";
import { identifierFor } from "./names.js";
import { typeSchema } from "./schemas.js";
import { QUICK_MAKERS, type Scope } from "./scope.js";
import { block, capitalize, type Expression, quote } from "./syntax.js";
import { bodyType, type Side } from "./value-types.js";

/** Lets a constant state its type without the cost of comparing it with the inferred one. */
export const TYPED_HELPER = block(
  "function typed<T>(make: () => unknown): z.ZodType<T, T> {",
  ["return z.lazy(make as () => z.ZodType<T, T>);"],
  "}",
);

// The members are a tuple because TypeScript compares the items of an array with each other.
export const QUICK_HELPER = `/** Zod's own functions, without the inference that a schema with a stated type has no use for. */
const quick = { ${QUICK_MAKERS.map((name) => `${name}: z.${name}`).join(", ")} } as unknown as {
\tarray(item: unknown, message?: string): z.ZodType<any>;
\tstrictObject(shape: unknown, message?: string): z.ZodType<any>;
\tunion(members: [unknown, ...unknown[]], message?: string): z.ZodType<any>;
};`;

export function declarationStatement(declaration: Declaration, scope: Scope): string {
  const names = scope.exported(declaration);
  const comment = docComment(declaration, scope.settings);
  const stated = metaOf(declaration).type;
  const write = (): Expression => bodySchema(declaration, scope);
  const schema = stated ? scope.withStatedType(write) : write();
  const alias = (type: string): string => scope.typed(`\nexport type ${names.type} = ${type};`);
  if (!isLazy(declaration, scope)) {
    // Inferring it would go through the getters that name it.
    const isAnnotated = declaration.cycle !== undefined && declaration.kind !== "object";
    const constant = constantOf(names.schema, schema, scope, isAnnotated);
    const spelt = scope.plan.hasOpaqueGetters(declaration) ? speltTypes(declaration, scope) : "";
    return comment + constant + alias(`z.infer<typeof ${names.schema}>`) + scope.typed(spelt);
  }
  const lazy = (input: string): string => {
    const type = `z.ZodType<${names.type}, ${input}>`;
    const code = `z.lazy(() => ${schema.code})`;
    return comment + constantOf(names.schema, { code, type }, scope, true);
  };
  if (stated && scope.dialect !== "ts") return lazy(names.type) + alias(stated);
  if (stated) {
    // For each constant named in an arrow function, TypeScript walks back through all the statements
    // of the module, which is quadratic. It does not leave a function declaration.
    const definer = scope.claim(`define${capitalize(names.type)}`);
    const value = { code: `typed(${definer})`, type: `z.ZodType<${names.type}, ${names.type}>` };
    const definition = block(`function ${definer}(): unknown {`, [`return ${schema.code};`], "}");
    return `${comment}${constantOf(names.schema, value, scope, true)}${alias(stated)}\n${definition}`;
  }

  const cycle = scope.cycleOf(declaration);
  const side = (name: Side["name"], nameOf: (member: Declaration) => string): Side => ({
    scope,
    name,
    nameOf: (other) => (cycle.includes(other) ? nameOf(other) : undefined),
  });
  const output = side("output", (member) => scope.exported(member).type);
  const input = side("input", (member) => scope.speltType(member, "Input"));
  const isOneType = cycle.every(
    (each) => bodyType(each, output) === bodyType(each, { ...output, name: "input" }),
  );
  if (isOneType) return lazy(names.type) + alias(bodyType(declaration, output));
  const inputName = scope.speltType(declaration, "Input");
  return (
    lazy(inputName) +
    alias(bodyType(declaration, output)) +
    scope.typed(`\ntype ${inputName} = ${bodyType(declaration, input)};`)
  );
}

function speltTypes(declaration: Declaration, scope: Scope): string {
  const cycle = scope.cycleOf(declaration);
  const spell = (side: "Input" | "Output"): string => {
    const nameOf = (other: Declaration): string | undefined =>
      cycle.includes(other) ? scope.speltType(other, side) : undefined;
    const name = side === "Input" ? "input" : "output";
    return `\nexport type ${nameOf(declaration)} = ${bodyType(declaration, { scope, name, nameOf })};`;
  };
  return spell("Output") + spell("Input");
}

function constantOf(name: string, value: Expression, scope: Scope, isAnnotated = false): string {
  if (scope.dialect === "d.ts") return `export declare const ${name}: ${value.type};`;
  return `export const ${name}${isAnnotated ? scope.typed(`: ${value.type}`) : ""} = ${value.code};`;
}

export function refinerStatement(
  { name, description, type, chain }: NonNullable<ZodModuleMeta["refiners"]>[number],
  scope: Scope,
): string {
  const comment = docComment({ description }, scope.settings);
  const signature = `<T extends z.ZodType<${type}>>(schema: T): T`;
  if (scope.dialect === "d.ts") return `${comment}export declare function ${name}${signature};`;
  const head = `export function ${name}${scope.typed(signature) || "(schema)"} {`;
  return comment + block(head, [`return schema${chain};`], "}");
}

/** A service in the form that zodx reads: a name and a list of methods. */
export function serviceStatement(service: Service, scope: Scope): string {
  const text = (value: string): Expression => ({ code: quote(value), type: quote(value) });
  const object = (entries: Record<string, Expression | undefined>): Expression => {
    const print = (part: keyof Expression): string[] =>
      Object.entries(entries).flatMap(([key, value]) => (value ? `${key}: ${value[part]},` : []));
    return { code: block("{", print("code"), "}"), type: block("{", print("type"), "}") };
  };
  const methods = service.methods.map((method) => {
    const { code, type } = object({
      name: text(method.name),
      request: method.input && typeSchema(method.input, scope),
      response: method.output && typeSchema(method.output, scope),
      streaming: method.streaming && text(method.streaming),
    });
    const comment = docComment(method, scope.settings);
    return { code: `${comment}${code},`, type: `${comment}${type},` };
  });
  const [codes, types] = [methods.map(({ code }) => code), methods.map(({ type }) => type)];
  const { code, type } = object({
    name: text(service.name),
    methods: { code: block("[", codes, "]"), type: block("readonly [", types, "]") },
  });
  const name = scope.claim(`${identifierFor(service.name).replace(/Service$/, "")}Service`);
  const value = { code: code + scope.typed(" as const"), type };
  return docComment(service, scope.settings) + constantOf(name, value, scope);
}
