import { suggest } from "@x/core";
import type { BinaryExpr, DataField, Expression, InvocationExpr } from "@zenstackhq/language/ast";
import { lengthOf, PREDICATES } from "./functions.js";
import { type Holder, typeNameOf, type ZModel } from "./schema.js";

/** Where the names of an expression are looked up. */
interface RuleScope {
  readonly schema: ZModel;
  readonly holder: Holder;
  /** The JavaScript variable that holds the row. */
  readonly row: string;
  /** Receives the fields of the row that the rule reads. */
  readonly used: Set<DataField>;
}

interface Operand {
  readonly code: string;
  /** The ZModel type, with `[]` for a list. Enums count as `String`. */
  readonly type: string;
  /** The expressions in it that may be absent or null. */
  readonly reads: readonly string[];
}

const NUMERIC = /^(?:Int|Float|BigInt|Decimal)$/;

/**
 * A condition as JavaScript. As in a check constraint of SQL, a test on a missing or null value has
 * no answer, and such a rule passes: `ifUnknown` is what makes it pass at this place. Throws an error
 * that names the mistake.
 */
export function condition(node: Expression, scope: RuleScope, ifUnknown = true): string {
  const guarded = (code: string, reads: readonly string[], absentOnly = false): string => {
    const [is, not] = absentOnly ? ["=== undefined", "!== undefined"] : ["== null", "!= null"];
    const guards = [...new Set(reads)].map((read) => `${read} ${ifUnknown ? is : not}`);
    return guards.length > 0 ? `(${[...guards, code].join(ifUnknown ? " || " : " && ")})` : code;
  };
  if (node.$type === "UnaryExpr") return `!(${condition(node.operand, scope, !ifUnknown)})`;
  if (node.$type === "InvocationExpr") {
    const args = node.args.map(({ value }) => operand(value, scope));
    const reads = args.flatMap((each) => each.reads);
    return guarded(predicate(node, args), reads);
  }
  if (node.$type !== "BinaryExpr") {
    const { code, type, reads } = operand(node, scope);
    if (type !== "Boolean") throw new Error(`${node.$cstNode?.text} is not true or false.`);
    return guarded(code, reads);
  }
  const { operator } = node;
  if (operator === "&&" || operator === "||") {
    const sides = [node.left, node.right].map((side) => condition(side, scope, ifUnknown));
    return `(${sides.join(` ${operator} `)})`;
  }
  const left = operand(node.left, scope);
  if (operator === "?" || operator === "!" || operator === "^") {
    return guarded(quantified(node, left, scope, ifUnknown), left.reads);
  }
  const right = operand(node.right, scope);
  const testsNull = left.type === "Null" || right.type === "Null";
  return guarded(comparison(operator, left, right), [...left.reads, ...right.reads], testsNull);
}

function predicate({ function: { $refText: name } }: InvocationExpr, args: Operand[]): string {
  const known = Object.hasOwn(PREDICATES, name) ? PREDICATES[name] : undefined;
  if (!known) {
    throw new Error(`There is no test ${name}().${suggest(name, Object.keys(PREDICATES))}`);
  }
  const [least, most] = known.arity;
  if (args.length < least || args.length > most) {
    throw new Error(`${name}() takes ${least}${most > least ? ` or ${most}` : ""} arguments here.`);
  }
  const type = args[0]?.type ?? "";
  const wantsList = /^(?:has|isEmpty)/.test(name);
  if (type.endsWith("[]") ? !wantsList && name !== "length" : wantsList || type !== "String") {
    throw new Error(`${name}() applies to a ${wantsList ? "list" : "String"}, not to ${type}.`);
  }
  return known.code(args.map(({ code }) => code));
}

function quantified(node: BinaryExpr, list: Operand, scope: RuleScope, ifUnknown: boolean): string {
  const holder = scope.schema.holders.get(list.type.replace(/\[\]$/, ""));
  if (!holder || !list.type.endsWith("[]")) {
    throw new Error(`${list.type} is not a list of objects.`);
  }
  const row = `${scope.row}Item`;
  const isNone = node.operator === "^";
  const test = condition(
    node.right,
    { ...scope, holder, row, used: new Set() },
    ifUnknown !== isNone,
  );
  const method = node.operator === "!" ? "every" : "some";
  return `${isNone ? "!" : ""}${list.code}.${method}((${row}) => ${test})`;
}

function comparison(operator: string, left: Operand, right: Operand): string {
  const kinds = [left, right].map(({ type }) =>
    type.replace(operator === "in" ? /\[\]$/ : /$/, "").replace(NUMERIC, "a number"),
  );
  if (kinds[0] !== kinds[1] && !kinds.includes("Null")) {
    throw new Error(`${left.type} cannot be compared with ${right.type}.`);
  }
  if (operator === "in") return `${right.code}.map(String).includes(String(${left.code}))`;
  const isEquality = operator === "==" || operator === "!=";
  const side = ({ code, type }: Operand): string => {
    if (kinds.includes("Null")) return code;
    if (type === "Decimal" || type === "DateTime") return `Number(${code})`;
    // A bigint is never strictly equal to a number.
    return isEquality && (left.type === "BigInt" || right.type === "BigInt")
      ? `String(${code})`
      : code;
  };
  return `${side(left)} ${isEquality ? `${operator}=` : operator} ${side(right)}`;
}

function operand(node: Expression, scope: RuleScope): Operand {
  const fixed = (code: string, type: string): Operand => ({ code, type, reads: [] });
  switch (node.$type) {
    case "StringLiteral":
      return fixed(JSON.stringify(node.value), "String");
    case "BooleanLiteral":
      return fixed(String(node.value), "Boolean");
    case "NumberLiteral":
      return /^[-+]?\d{16,}$/.test(node.value)
        ? fixed(`${BigInt(node.value)}n`, "BigInt")
        : fixed(String(Number(node.value)), "Float");
    case "NullExpr":
      return fixed("null", "Null");
    case "ArrayExpr": {
      const items = node.items.map((item) => operand(item, scope));
      const code = `[${items.map((item) => item.code).join(", ")}]`;
      return { code, type: `${items[0]?.type ?? "Null"}[]`, reads: items.flatMap((i) => i.reads) };
    }
    case "ReferenceExpr":
      return named(node.target.$refText, scope);
    case "MemberAccessExpr": {
      if (node.operand.$type === "ThisExpr") return named(node.member.$refText, scope);
      const outer = operand(node.operand, scope);
      const holder = scope.schema.holders.get(outer.type);
      if (!holder) throw new Error(`${outer.type} has no field "${node.member.$refText}".`);
      return named(node.member.$refText, {
        ...scope,
        holder,
        row: `${outer.code}?`,
        used: new Set(),
      });
    }
    case "InvocationExpr": {
      const [argument, extra] = node.args.map(({ value }) => operand(value, scope));
      const name = node.function.$refText;
      if (name === "now" && !argument) return fixed("new Date()", "DateTime");
      if (name === "length" && argument && !extra && /^String$|\[\]$/.test(argument.type)) {
        return { code: lengthOf(argument.code), type: "Int", reads: argument.reads };
      }
      if (name !== "now" && !Object.hasOwn(PREDICATES, name)) {
        throw new Error(`A rule has no value ${name}().${suggest(name, ["length", "now"])}`);
      }
    }
  }
  throw new Error(`${node.$cstNode?.text} cannot be used as a value in a rule.`);
}

function named(name: string, { schema, holder, row, used }: RuleScope): Operand {
  const fields = schema.fieldsOf(holder);
  const field = fields.find((each) => each.name === name);
  if (!field) {
    const values = [...schema.enums.values()].flatMap((each) => each.fields.map((f) => f.name));
    if (values.includes(name)) return { code: JSON.stringify(name), type: "String", reads: [] };
    const help = suggest(name, [...fields.map((each) => each.name), ...values]);
    throw new Error(`${holder.name} has no field "${name}".${help}`);
  }
  const typeName = typeNameOf(field);
  if (schema.holders.get(typeName)?.$type === "DataModel") {
    throw new Error(`A rule cannot read the relation "${name}".`);
  }
  used.add(field);
  const type = (schema.enums.has(typeName) ? "String" : typeName) + (field.type.array ? "[]" : "");
  return { code: `${row}.${name}`, type, reads: [`${row}.${name}`] };
}
