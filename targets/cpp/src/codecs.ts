import type { Field, Member, ObjectDeclaration, Type, UnionDeclaration } from "@x/core";
import type { CodeWriter } from "@x/kit";
import { isSubtype } from "./declarations.js";
import type { DataMember, Layout } from "./layout.js";
import type { RuleWriter } from "./rules.js";
import { type Scope, templateHead } from "./scope.js";
import { needsRule } from "./shapes.js";
import {
  type Code,
  call,
  flat,
  LINE_WIDTH,
  list,
  scalarLiteral,
  stringLiteral,
  writeCode,
  writeConjunction,
} from "./syntax.js";
import { spell } from "./types.js";

// A codec's `describe` lists the fields, or names the rule, once for both reading and writing.

/** Whether a source file compiles the codec. A template's must stay in the header. */
export function isCompiled(at: Scope): boolean {
  return at.settings.split && !at.owner.parameters && !isSubtype(at);
}

export function writeCodec(out: CodeWriter, rules: RuleWriter): void {
  const { at } = rules;
  const { declaration } = at.owner;
  out.blank().line(templateHead(at.owner) ?? "template <>");
  const head = `struct Codec<${at.self()}>`;
  const open = (base: string, brace: string): void => {
    if (head.length + base.length + brace.length + 4 <= LINE_WIDTH) {
      out.line(`${head} : ${base} ${brace}`);
    } else {
      out.line(head).line(`    : ${base} ${brace}`);
    }
  };
  if (declaration.kind === "alias" && isSubtype(at)) {
    open(`Codec<${flat(spell(declaration.type, at))}>`, "{};");
    return;
  }
  const compiled = isCompiled(at) ? compiledOf(at) : undefined;
  open(compiled ?? baseOf(at), "{");
  out.indented(() => writeDescribe(out, "static bool ", rules, !compiled));
  out.line("};");
  if (compiled) out.line(`extern template struct ${compiled};`);
}

export function defineCodec(out: CodeWriter, rules: RuleWriter): void {
  writeDescribe(out.blank(), `bool Codec<${rules.at.self()}>::`, rules, true);
}

export function compiledOf(at: Scope): string {
  return `Compiled<${baseOf(at)}>`;
}

function baseOf(at: Scope): string {
  const { parser, includeNulls, quoteValues } = at.settings;
  const isObject = at.owner.layout !== undefined;
  const library = parser === "simdjson" ? "Simdjson" : "Nlohmann";
  const chosen = quoteValues ? `Quoting<${library}>` : library;
  if (isObject && includeNulls) return `ObjectCodec<${at.self()}, ${chosen}, Absent::as_null>`;
  const rest = chosen === "Nlohmann" ? "" : `, ${chosen}`;
  return `${isObject ? "ObjectCodec" : "RuleCodec"}<${at.self()}${rest}>`;
}

function writeDescribe(out: CodeWriter, prefix: string, rules: RuleWriter, hasBody: boolean): void {
  const { layout, declaration } = rules.at.owner;
  if (!layout) {
    const head = `${prefix}describe(Visit visit, Self& self)`;
    out.line("template <class Visit, class Self>");
    if (hasBody) out.block(`${head} {`, () => writeRule(out, rules));
    else out.line(`${head};`);
    return;
  }
  const usesSelf = layout.all.length > 0 || layout.extra !== undefined;
  const isStrict = declaration.kind === "object" && declaration.unknownKeys === "reject";
  const fields = `Fields&${usesSelf || isStrict ? " fields" : ""}`;
  const head = `${prefix}describe(${fields}, Self&${usesSelf ? " self" : ""})`;
  out.line("template <class Fields, class Self>");
  if (hasBody) out.block(`${head} {`, () => writeConjunction(out, steps(layout, isStrict, rules)));
  else out.line(`${head};`);
}

function steps({ all, extra }: Layout, isStrict: boolean, rules: RuleWriter): Code[] {
  const { at } = rules;
  const access = ({ name }: DataMember): string =>
    at.settings.outType === "class" ? `self.get_${name}()` : `self.${name}`;
  const terms = all.map((member) => {
    const { key, type } = member.field;
    const presence = presenceOf(member.field);
    const isNullish =
      presence !== "required" && presence !== "defaulted" && type.kind === "nullable";
    const rule = rules.within(member.field).optional(isNullish ? type.inner : type);
    return call(`fields.${presence}`, [stringLiteral(key), access(member), ...rule]);
  });
  const { checksProto, dropsProto } = at.owner.declaration as ObjectDeclaration;
  if (dropsProto) terms.push('fields.ignore("__proto__")');
  if (isStrict) terms.push("fields.no_others()");
  if (extra?.field.type.kind === "record") {
    const rule = rules.optional(extra.field.type.value, false);
    if (checksProto) terms.push(call("fields.check_proto", [access(extra), ...rule]));
    terms.push(call("fields.others", [access(extra), ...rule]));
  }
  return terms;
}

function presenceOf(field: Field): "required" | "defaulted" | "optional" | "if_valid" {
  if (field.default !== undefined) return "defaulted";
  return field.dropInvalid ? "if_valid" : field.optional ? "optional" : "required";
}

function writeRule(out: CodeWriter, rules: RuleWriter): void {
  const { at } = rules;
  const { declaration, enumerators = [] } = at.owner;
  const visit = (...given: Code[]): void => writeCode(out, "return ", call("visit", given), ";");
  const table = (rows: string[]): void =>
    writeCode(out, "static const Choice choices[] = ", list("{", rows, "}"), ";");
  if (declaration.kind === "alias") {
    visit("unnamed(self)", ...rules.optional(declaration.type));
  } else if (declaration.kind === "enum") {
    const name = at.self();
    table(
      declaration.values.map(
        (each, i) => `{${scalarLiteral(each.value)}, ${name}::${enumerators[i]}}`,
      ),
    );
    visit("self", "one_of(choices)");
  } else if (declaration.kind === "union") {
    const tag = declaration.tag ?? declaration.fallbackTag;
    if (tag === undefined) {
      visit("self", untaggedRule(declaration, rules));
      return;
    }
    const rows = declaration.members.flatMap(tagRows);
    // Members whose tags can have no value leave none, and C++ has no empty arrays.
    if (rows.length > 0) table(rows);
    else out.line("const Choices choices;");
    const fallback = declaration.tag === undefined ? [untaggedRule(declaration, rules)] : [];
    visit("self", call("tagged", [stringLiteral(tag), "choices", ...fallback]));
  }
}

function tagRows({ tagValues = [], whenTagAbsent }: Member, position: number): string[] {
  const values = [...tagValues.map(scalarLiteral), ...(whenTagAbsent ? ["absent"] : [])];
  return values.map((value) => `{${value}, ${position}}`);
}

function untaggedRule(union: UnionDeclaration, rules: RuleWriter): Code {
  const { at } = rules;
  const { members, exclusive } = union;
  const last = members.findLastIndex(({ type }) => needsRule(type, at));
  const given = members.slice(0, last + 1).map(({ type }) => rules.rule(type));
  const names = [...new Set(members.map((member) => describeMember(member, at)))];
  const shown = names.length > 8 ? [...names.slice(0, 6), "another member"] : names;
  const expected = [shown.slice(0, -1).join(", "), shown.at(-1)].filter(Boolean).join(" or ");
  const close = mayRetry(union, at) ? ").recursive()" : ")";
  return list(exclusive ? "only_one_of(" : "first_of(", [stringLiteral(expected), ...given], close);
}

const phrases: Partial<Record<Type["kind"], string>> = {
  string: "a string",
  number: "a number",
  integer: "an integer",
  boolean: "a boolean",
  null: "null",
  array: "an array",
  record: "an object",
};

function describeMember({ type, label }: Member, at: Scope): string {
  if (type.kind === "literal") return JSON.stringify(type.value);
  return (
    (type.kind === "ref" && !at.lookup.declaration(type).anonymous
      ? type.name
      : phrases[type.kind]) ?? label
  );
}

/** Whether the union may contain itself, and may read one array or object more than once. */
function mayRetry({ members, cycle, parameters, exclusive }: UnionDeclaration, at: Scope): boolean {
  if (cycle === undefined && !parameters) return false;
  const kinds = members.map(({ type }) => at.lookup.resolve(type).kind);
  const count = (own: readonly string[]): number =>
    kinds.filter((kind) => own.includes(kind) || opaqueKinds.includes(kind)).length;
  return exclusive || count(["object", "record"]) > 1 || count(["array", "set", "tuple"]) > 1;
}

/** These may be either an array or an object. */
const opaqueKinds = ["map", "union", "nullable", "catch", "parameter"];
