import type { AliasDeclaration, EnumDeclaration, Type, UnionDeclaration } from "@x/core";
import { components } from "@x/core";
import type { CodeWriter } from "@x/kit";
import type { Group } from "./cycles.js";
import { spareName } from "./macros.js";
import {
  comparesLater,
  defineConstructors,
  defineEquality,
  defineSetters,
  writeFunction,
  writeInequality,
  writeObject,
} from "./objects.js";
import type { Entity } from "./plan.js";
import { Scope, type Site, templateHead } from "./scope.js";
import { isSynonym, refsIn } from "./shapes.js";
import { type Code, call, flat, instance, writeCode, writeDocs } from "./syntax.js";
import { from, spell, typeOfLiteral, variantOf } from "./types.js";
import { holdsUnion, initialOf, nested, variantArguments } from "./values.js";

export function scopeOf(entity: Entity, { plan, includes }: Site): Scope {
  return new Scope({ plan, includes, home: entity }, entity);
}

export function writeGroup(out: CodeWriter, { entities, isCycle }: Group, site: Site): void {
  if (isCycle) writeCycle(out, entities, site);
  else writeDeclaration(out, scopeOf(entities[0] as Entity, site));
}

function writeCycle(out: CodeWriter, entities: readonly Entity[], site: Site): void {
  const { plan } = site;
  const synonyms = new Set(entities.filter(({ declaration }) => isSynonym(declaration, plan)));
  const structs = entities.filter((each) => !synonyms.has(each)).map((each) => scopeOf(each, site));
  out.blank();
  if (entities.length > 1) for (const at of structs) declareAhead(out, at);
  const synonymsUsedBy = ({ declaration }: Entity): Entity[] =>
    refsIn((declaration as AliasDeclaration).type)
      .map(plan.entity)
      .filter((each) => synonyms.has(each));
  for (const entity of components(synonyms, synonymsUsedBy).flat()) {
    writeDeclaration(out, scopeOf(entity, site));
  }
  for (const at of structs) writeDeclaration(out, at);
  for (const at of structs.filter(({ owner }) => owner.layout)) {
    if (at.owner.hasConstructors) defineConstructors(out, at);
    defineSetters(out, at);
    if (!comparesInSource(at)) defineEquality(out, at, true);
  }
}

export function writeAnnouncement(out: CodeWriter, at: Scope): void {
  const head = templateHead(at.owner);
  declareAhead(out, at);
  if (head) out.line(head);
  out.line(`void zodx_announce(zodx::Announced<${at.self()}>);`);
}

function declareAhead(out: CodeWriter, at: Scope): void {
  const head = templateHead(at.owner);
  if (head) out.line(head);
  out.line(`${keywordOf(at)} ${at.owner.name};`);
}

export function comparesInSource(at: Scope): boolean {
  const { layout, parameters } = at.owner;
  return layout !== undefined && !parameters && at.settings.split && comparesLater(at);
}

/** Whether an alias inherits from the object that it names. */
export function isSubtype(at: Scope): boolean {
  const { declaration } = at.owner;
  if (declaration.kind !== "alias" || declaration.type.kind !== "ref") return false;
  return declaration.subtype === true && !at.isBoxed(declaration.type);
}

function keywordOf(at: Scope): string {
  if (at.owner.declaration.kind === "enum") return "enum class";
  return at.owner.layout || isSubtype(at) ? at.settings.outType : "struct";
}

function writeDeclaration(out: CodeWriter, at: Scope): void {
  const { declaration } = at.owner;
  const head = templateHead(at.owner);
  out.blank();
  writeDocs(out, declaration, at.settings);
  if (declaration.kind === "union") {
    for (const { type, label, description } of declaration.members) {
      writeDocs(out, { type, description: description && `${label}: ${description}` }, at.settings);
    }
  }
  if (head) out.line(head);
  switch (declaration.kind) {
    case "object":
      writeObject(out, at);
      break;
    case "enum":
      writeEnum(out, declaration, at);
      break;
    case "union":
      writeUnion(out, declaration, at);
      break;
    case "alias":
      writeAlias(out, declaration, at);
      break;
  }
  const { name, spare } = at.owner;
  if (spare === undefined) return;
  out.blank().line(`/// For programs in which \`${name}\` is a macro.`);
  if (head) out.line(head);
  out.line(`using ${spare} = ${at.self()};`);
}

function writeEnum(out: CodeWriter, { values }: EnumDeclaration, at: Scope): void {
  const { name, enumerators = [] } = at.owner;
  const isNumbered = values.every(
    ({ value }) => Number.isInteger(value) && Math.abs(value as number) < 2 ** 31,
  );
  const write = (): void => {
    for (const [i, each] of values.entries()) {
      writeDocs(out, each, at.settings);
      out.line(`${enumerators[i]}${isNumbered ? ` = ${each.value}` : ""},`);
    }
    const spares = enumerators.flatMap((each) => {
      const spare = spareName(each, (other) => enumerators.includes(other));
      return spare ? [`${spare} = ${each},`] : [];
    });
    if (spares.length > 0) out.line("// For programs in which the names above are macros.");
    out.lines(spares);
  };
  out.block(`enum class ${name} {`, write, "};");
}

/** A struct that is its base, with the base's constructors. `initial` are the default's arguments. */
function writeDerived(
  out: CodeWriter,
  base: { readonly type: Code; readonly name: string; readonly initial?: readonly Code[] },
  at: Scope,
  writeMore: (base: string) => void = () => {},
): void {
  const { name, parameters } = at.owner;
  // A dependent base does not lend its name to the class.
  const known = parameters ? flat(base.type) : base.name;
  writeCode(out, `struct ${name} : `, base.type, " {");
  out.indented(() => {
    out.line(`using ${known}::${base.name};`);
    if (base.initial) writeCode(out, `${name}() : `, call(known, base.initial), " {}");
    writeMore(known);
  });
  out.line("};");
}

function writeUnion(out: CodeWriter, { members }: UnionDeclaration, at: Scope): void {
  const { name } = at.owner;
  const types = members.map(({ type }) => spell(type, at));
  const first = members[0]?.type as Type;
  const value = initialOf(first, at);
  const initial = value === undefined ? undefined : variantArguments(0, first, value, at);
  writeDerived(out, { type: variantOf(types, at), name: "variant", initial }, at, (base) => {
    if (at.settings.standard === 17) return;
    const unions = members.filter(({ type }) => holdsUnion(type, at));
    for (const type of new Set(unions.map((member) => flat(spell(member.type, at))))) {
      const held = call(base, [nested("std::move(value)", at)]);
      writeCode(out, `${name}(${type} value) : `, held, " {}");
    }
    // Boost refuses to compare a variant with any other type, even one derived from it.
    const comparison = `return ${base}::operator==(static_cast<const ${base}&>(other));`;
    writeFunction(out.blank(), `bool operator==(const ${name}& other) const`, comparison);
    writeInequality(out, name);
  });
}

function writeAlias(out: CodeWriter, alias: AliasDeclaration, at: Scope): void {
  const { name } = at.owner;
  const type = spell(alias.type, at);
  if (isSubtype(at)) {
    const [keyword, base] = [keywordOf(at), flat(type)];
    at.include("<utility>");
    out.line(`${keyword} ${name} : ${keyword === "class" ? "public " : ""}${base} {`);
    if (keyword === "class") out.line(`${" ".repeat(at.settings.indent >> 1)}public:`);
    out.indented(() => {
      out.line(`${name}() = default;`);
      // In a cycle, the base may hold types that are not complete yet, and a template waits.
      if (alias.cycle !== undefined) out.line("template <class = void>");
      out.line(`${name}(${base} base) : ${base}(std::move(base)) {}`);
    });
    out.line("};");
  } else if (isSynonym(at.owner.declaration, at)) {
    writeCode(out, `using ${name} = `, type, ";");
  } else {
    const wrapper = canInherit(alias.type, at) ? "Named" : "Wrapped";
    const value = initialOf(alias.type, at);
    const base = instance(from(at, "types", `zodx::${wrapper}`), [type]);
    writeDerived(
      out,
      { type: base, name: wrapper, initial: value === undefined ? value : [value] },
      at,
    );
  }
}

/** Optionals and JSON values are classes too, but their operators would take over a derived type. */
function canInherit(type: Type, at: Scope): boolean {
  if (type.kind === "catch") return canInherit(type.inner, at);
  if (type.kind === "literal") return canInherit(typeOfLiteral(type), at);
  if (type.kind === "bigint") return at.widthOf(type) === undefined;
  return (
    ["string", "date", "bytes", "array", "set", "record", "map"].includes(type.kind) ||
    (type.kind === "tuple" && type.items.length + Number(type.rest !== undefined) > 1)
  );
}
