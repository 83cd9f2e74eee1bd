import type {
  Declaration,
  EnumBody,
  Field,
  ObjectDeclaration,
  Type,
  UnionDeclaration,
} from "@x/core";
import { commentLines } from "@x/kit";
import { defuse, docComment } from "./comments.js";
import { metaOf } from "./meta.js";
import { slotSchema, typeSchema, withMeta, withTraits } from "./schemas.js";
import type { Scope } from "./scope.js";
import {
  block,
  callArguments,
  type Expression,
  list,
  propertyKey,
  quote,
  scalar,
  wrapped,
} from "./syntax.js";

/** The expression that defines a declaration. */
export function bodySchema(declaration: Declaration, scope: Scope): Expression {
  if (declaration.kind === "alias") {
    return withTraits(typeSchema(declaration.type, scope, declaration), declaration);
  }
  const schema = withMeta(declaration, scope, { kind: "unknown" }, () => {
    if (declaration.kind === "enum") return enumSchema(declaration, scope);
    return declaration.kind === "object"
      ? scope.withGettersOf(declaration, () => objectSchema(declaration, scope))
      : unionSchema(declaration, scope);
  });
  return withTraits(schema, declaration);
}

/** Its constant is a `z.ZodType` that is made on first use. */
export function isLazy(declaration: Declaration, scope: Scope): boolean {
  return metaOf(declaration).type !== undefined || scope.plan.isSpeltOut(declaration);
}

function objectSchema(object: ObjectDeclaration, scope: Scope): Expression {
  const { cycle, unknownKeys, message } = object;
  const needsGetters = cycle !== undefined && !isLazy(object, scope);
  const lines: string[] = [];
  const types: string[] = [];
  for (const field of object.fields) {
    const { code, type } = fieldSchema(field, scope);
    const comment = docComment(field, scope.settings);
    const key = propertyKey(field.key);
    const recurs =
      needsGetters && scope.plan.constantsIn(field.type).some((each) => each.cycle === cycle);
    // The return type ends the circle in TypeScript's inference.
    const getter = (): string =>
      block(`get ${key}()${scope.typed(`: ${type}`)} {`, [`return ${code};`], "}");
    lines.push(`${comment}${recurs ? getter() : `${key}: ${code}`},`);
    types.push(`${comment}${key}: ${type};`);
  }
  for (const key of metaOf(object).omitted ?? []) {
    lines.push(`// omitted: ${defuse(commentLines(key).join(" "))}`);
  }
  const make = (name: string, config: string, calls = ""): Expression => ({
    code: `${scope.maker(name)}${callArguments([block("{", lines, "}")], message)}${calls}`,
    type: `z.ZodObject<${block("{", types, "}")}, z.core.${config}>`,
  });
  if (unknownKeys === "strip") return make("object", "$strip");
  if (unknownKeys === "reject") return make("strictObject", "$strict");
  const rest = typeSchema(unknownKeys, scope);
  // A plain z.never() would make the object strict, which refuses __proto__ too.
  if (rest.code === "z.never()") {
    return make("object", "$catchall<z.ZodLazy<z.ZodNever>>", ".catchall(z.lazy(() => z.never()))");
  }
  return rest.code === "z.unknown()"
    ? make("looseObject", "$loose")
    : make("object", `$catchall<${rest.type}>`, `.catchall(${rest.code})`);
}

function fieldSchema(field: Field, scope: Scope): Expression {
  const schema = slotSchema(field, scope, field);
  return field.dropInvalid ? wrapped(schema, "catch", "undefined") : schema;
}

function enumSchema({ values, message }: EnumBody, scope: Scope): Expression {
  const documented = (texts: string[]): string[] =>
    values.map((each, i) => docComment(each, scope.settings) + texts[i]);
  const literals = values.map(({ value }) => scalar(value));
  const names = values.map(({ name, value }) => name ?? String(value));
  const entries = names.map((name, i) => `${propertyKey(name)}: ${literals[i]}`);
  const array = [list("[", documented(literals), "]")];
  const type = `z.ZodEnum<${list("{", entries, "}")}>`;
  if (values.every(({ name, value }) => name === undefined && typeof value === "string")) {
    return { code: `z.enum${callArguments(array, message)}`, type };
  }
  // Zod takes a numeric key for the reverse entry of a TypeScript enum.
  if (new Set(names).size === names.length && names.every((name) => Number.isNaN(Number(name)))) {
    return { code: `z.enum${callArguments([list("{", documented(entries), "}")], message)}`, type };
  }
  return {
    code: `z.literal${callArguments(array, message)}`,
    type: `z.ZodLiteral<${literals.join(" | ")}>`,
  };
}

function unionSchema(union: UnionDeclaration, scope: Scope): Expression {
  const members = union.members.map((member) => {
    const { code, type } = typeSchema(member.type, scope, member);
    return { code: docComment(member, scope.settings) + code, type };
  });
  const [codes, types] = [members.map(({ code }) => code), members.map(({ type }) => type)];
  const key = union.fallbackTag ?? (isDiscriminable(union, scope) ? union.tag : undefined);
  const tag = key === undefined ? [] : [quote(key)];
  const options = union.fallbackTag === undefined ? [] : ["unionFallback: true"];
  const [name, className] =
    tag.length > 0
      ? ["discriminatedUnion", "ZodDiscriminatedUnion"]
      : union.exclusive
        ? ["xor", "ZodXor"]
        : ["union", "ZodUnion"];
  return {
    code: `${scope.maker(name)}${callArguments([...tag, list("[", codes, "]")], union.message, options)}`,
    type: `z.${className}<${[list("readonly [", types, "]"), ...tag].join(", ")}>`,
  };
}

/** Whether Zod, and its types, can see each member's tag. A plain union judges alike otherwise. */
function isDiscriminable({ tag, members }: UnionDeclaration, scope: Scope): boolean {
  const showsTag = (type: Type): boolean => {
    if (type.kind !== "ref" || type.orUndefined) return false;
    const member = scope.plan.lookup.declaration(type);
    if (member.orUndefined || metaOf(member).code || isLazy(member, scope)) return false;
    if (member.kind === "alias") return showsTag(member.type);
    return member.kind === "union" ? isDiscriminable(member, scope) : member.kind === "object";
  };
  return (
    tag !== undefined && members.every((each) => each.tagValues?.length && showsTag(each.type))
  );
}
