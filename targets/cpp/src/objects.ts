import type { ObjectDeclaration } from "@x/core";
import type { CodeWriter } from "@x/kit";
import { hasLateDefault, mentionsCycle } from "./cycles.js";
import type { DataMember, Layout } from "./layout.js";
import { type Scope, templateHead } from "./scope.js";
import {
  CONTINUATION,
  type Code,
  call,
  fits,
  flat,
  writeCode,
  writeConjunction,
  writeDocs,
} from "./syntax.js";
import { spellField } from "./types.js";
import { initialOfField } from "./values.js";

/** Whether `operator==` is defined after the struct: later in the header, or in the source file. */
export function comparesLater({ owner, settings }: Scope): boolean {
  return owner.declaration.cycle !== undefined || (settings.split && !owner.parameters);
}

export function writeObject(out: CodeWriter, at: Scope): void {
  const { name, hasConstructors } = at.owner;
  const layout = at.owner.layout as Layout;
  const isClass = at.settings.outType === "class";
  const bases = layout.bases.map((base) => (isClass ? "public " : "") + flat(at.ref(base, false)));
  const members = membersOf(layout);
  const section = (label: string): void => {
    out.blank().line(" ".repeat(at.settings.indent >> 1) + label);
  };

  out.line(`${at.settings.outType} ${name}${bases.length > 0 ? ` : ${bases.join(", ")}` : ""} {`);
  if (isClass) out.line(`${" ".repeat(at.settings.indent >> 1)}public:`);
  out.indented(() => {
    members.forEach((member) => {
      if (member === layout.extra) out.line("/// The keys that no field has.");
      else writeDocs(out, member.field, at.settings);
      if (isClass) writeAccessors(out, member, at);
      else writeMember(out, member, at);
    });
    out.blank();
    for (const member of members) writeSpare(out, member, at);
    if (hasConstructors) {
      out.line(`${name}();`);
      writeCode(out, members.length === 1 ? "explicit " : "", call(name, parameters(at)), ";");
      out.blank();
    }
    if (comparesLater(at)) out.line(`bool operator==(const ${name}& other) const;`);
    else writeEquality(out, "bool ", at);
    writeInequality(out, name);
  });
  if (isClass && members.length > 0) {
    section("private:");
    out.indented(() => {
      for (const member of members) writeMember(out, member, at);
    });
  }
  out.line("};");
}

export function writeInequality(out: CodeWriter, name: string): void {
  writeFunction(out, `bool operator!=(const ${name}& other) const`, "return !(*this == other);");
}

/** A function of one statement. */
export function writeFunction(out: CodeWriter, head: string, statement: string): void {
  const line = `${head} { ${statement} }`;
  if (fits(out, line)) out.line(line);
  else out.block(`${head} {`, () => out.line(statement));
}

function membersOf({ own, extra }: Layout): readonly DataMember[] {
  return extra ? [...own, extra] : own;
}

function storageOf({ name }: DataMember, { settings }: Scope): string {
  return settings.outType === "class" ? `m_${name}` : name;
}

function isLate({ field }: DataMember, { owner, plan }: Scope): boolean {
  return hasLateDefault(field, owner.declaration as ObjectDeclaration, plan);
}

function writeMember(out: CodeWriter, member: DataMember, at: Scope): void {
  const type = spellField(member.field, at);
  const name = storageOf(member, at);
  const initial = isLate(member, at) ? undefined : initialOfField(member.field, at);
  if (initial === undefined) writeCode(out, "", type, ` ${name};`);
  else writeCode(out, `${flat(type)} ${name} = `, initial, ";");
}

function writeSpare(out: CodeWriter, { field, name, spare }: DataMember, at: Scope): void {
  if (spare === undefined) return;
  const type = flat(spellField(field, at));
  out.line(`/// For programs in which \`${name}\` is a macro.`);
  writeFunction(out, `${type}& ${spare}()`, `return ${name};`);
  writeFunction(out, `const ${type}& ${spare}() const`, `return ${name};`);
  out.blank();
}

function writeAccessors(out: CodeWriter, member: DataMember, at: Scope): void {
  const type = flat(spellField(member.field, at));
  const [{ name }, storage] = [member, storageOf(member, at)];
  at.include("<utility>");
  writeFunction(out, `const ${type}& get_${name}() const`, `return ${storage};`);
  writeFunction(out, `${type}& get_${name}()`, `return ${storage};`);
  if (setsLater(member, at)) out.line(`void set_${name}(${type} value);`);
  else writeSetter(out, "void ", member, at);
  out.blank();
}

/** From C++20, assigning a container needs its items to be complete types at once. */
function setsLater({ field }: DataMember, { owner, plan, settings }: Scope): boolean {
  return settings.outType === "class" && mentionsCycle(field.type, owner.declaration, plan);
}

function writeSetter(out: CodeWriter, prefix: string, member: DataMember, at: Scope): void {
  const head = `${prefix}set_${member.name}(${flat(spellField(member.field, at))} value)`;
  writeFunction(out, head, `${storageOf(member, at)} = std::move(value);`);
}

export function defineSetters(out: CodeWriter, at: Scope): void {
  for (const member of membersOf(at.owner.layout as Layout).filter((each) => setsLater(each, at))) {
    const [specifier, qualifier] = startDefinition(out, at, true);
    writeSetter(out, `${specifier}void ${qualifier}`, member, at);
  }
}

function writeEquality(out: CodeWriter, prefix: string, at: Scope): void {
  const layout = at.owner.layout as Layout;
  const bases = layout.bases.map((base) => `${flat(at.ref(base, false))}::operator==(other)`);
  const terms = bases.concat(
    membersOf(layout).map((member) => {
      const name = storageOf(member, at);
      return `${name === "other" ? "this->" : ""}${name} == other.${name}`;
    }),
  );
  const head = `${prefix}operator==(const ${at.owner.name}&${terms.length > 0 ? " other" : ""}) const`;
  if (terms.length > 1) out.block(`${head} {`, () => writeConjunction(out, terms));
  else writeFunction(out, head, `return ${terms[0] ?? "true"};`);
}

function parameters(at: Scope): Code[] {
  const members = membersOf(at.owner.layout as Layout);
  return members.map(({ field }, i) => `${flat(spellField(field, at))} value${i + 1}`);
}

/** Starts the definition of a member function outside its struct, and gives its qualifiers. */
function startDefinition(out: CodeWriter, at: Scope, isInline: boolean): [string, string] {
  const head = templateHead(at.owner);
  const given = at.owner.parameters ? `<${[...at.owner.parameters.values()].join(", ")}>` : "";
  out.blank();
  if (head) out.line(head);
  return [isInline && !head ? "inline " : "", `${at.owner.name}${given}::`];
}

export function defineEquality(out: CodeWriter, at: Scope, isInline: boolean): void {
  const [specifier, qualifier] = startDefinition(out, at, isInline);
  writeEquality(out, `${specifier}bool ${qualifier}`, at);
}

/** The default one gives the defaults that had to wait. The other builds those, without recursing. */
export function defineConstructors(out: CodeWriter, at: Scope): void {
  const members = membersOf(at.owner.layout as Layout);
  const define = (given: Code[], initialisers: Code[]): void => {
    const [specifier, qualifier] = startDefinition(out, at, true);
    const head = call(specifier + qualifier + at.owner.name, given);
    writeCode(out, "", head, initialisers.length > 0 ? "" : " {}");
    for (const [i, initialiser] of initialisers.entries()) {
      const after = i + 1 < initialisers.length ? "," : " {}";
      writeCode(out, CONTINUATION + (i === 0 ? ": " : "  "), initialiser, after);
    }
  };
  at.include("<utility>");
  define([], members
    .filter((member) => isLate(member, at))
    .map((member) => call(storageOf(member, at), [initialOfField(member.field, at) as Code])));
  define(
    parameters(at),
    members.map((member, i) => `${storageOf(member, at)}(std::move(value${i + 1}))`),
  );
}
