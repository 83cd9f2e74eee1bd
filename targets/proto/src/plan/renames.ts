import {
  type Annotations,
  type Declaration,
  type EnumValue,
  type Json,
  type Lookup,
  type Member,
  type Model,
  suggest,
  type Type,
} from "@x/core";
import { pascalCase } from "@x/kit";
import type { Report } from "../diagnostics.js";
import { namesBehind, unwrap } from "./context.js";
import { stepTo } from "./names.js";

/** An earlier key, name or value. Only a value can be a number. */
type Former = string | number;

const HINT =
  'Write renamedFrom: "old", or a list of the old names. On an enum, { renamedFrom: { new: "old" } } renames a value.';

/** What `.meta({ renamedFrom })` says of a model's types, fields, union members and enum values. */
export class Renames {
  readonly #formers = new Map<Annotations, Former[]>();
  readonly #lookup: Lookup;
  readonly #report: Report;

  constructor(model: Model, lookup: Lookup, report: Report) {
    this.#lookup = lookup;
    this.#report = report;
    for (const { name: module, declarations } of model.modules) {
      for (const declaration of declarations) {
        const { name, path } = declaration;
        // An unnamed member of a union has the member's metadata, which may be about its tag.
        this.#read(declaration, path, declaration.anonymous, { kind: "ref", module, name });
        this.#readMembers(declaration);
      }
    }
  }

  namesOf(declaration: Declaration): string[] {
    return this.#of(declaration).map(String);
  }

  /** The keys that the lock may have a field or an enum value under. */
  keysOf(subject: Annotations): string[] {
    return this.#of(subject).map((each) => JSON.stringify(each));
  }

  /** The same for a member of a union, which is known by its tag or constant, or else by its label. */
  memberKeysOf(member: Member, tag: string | undefined, isKnownByValue: boolean): string[] {
    const shape = this.#lookup.resolve(member.type);
    const tagField = shape.kind === "object" && shape.fields.find(({ key }) => key === tag);
    const own = this.#of(member);
    const values = [...own, ...(tagField ? this.#tagsOf(tagField, member) : [])];
    const labels = own.map((each) => pascalCase(String(each)));
    if (!isKnownByValue) {
      for (const named of namesBehind(this.#innermost(member.type), this.#lookup)) {
        const relabel = (name: string): string =>
          member.label.replace(pascalCase(named.name), pascalCase(name));
        if (!named.anonymous) labels.push(...this.namesOf(named).map(relabel));
      }
    }
    const keys = [...values.map((each) => `=${JSON.stringify(each)}`), ...labels];
    return keys.map((each) => JSON.stringify(each));
  }

  #of(subject: Annotations): readonly Former[] {
    return this.#formers.get(subject) ?? [];
  }

  /** What the tag that selects `member` was, as its literal or its enum says. */
  #tagsOf(field: Annotations & { readonly type: Type }, member: Member): readonly Former[] {
    const value = this.#valuesIn(field.type).find((it) => it.value === member.tagValues?.[0]);
    return [...this.#of(field), ...(value ? this.#of(value) : [])];
  }

  #readMembers(declaration: Declaration): void {
    const { path } = declaration;
    if (declaration.kind === "object") {
      for (const field of declaration.fields) {
        const isConstant = this.#lookup.resolve(field.type).kind === "literal";
        this.#read(field, path + stepTo(field.key), isConstant, field.type);
      }
    } else if (declaration.kind === "union") {
      for (const member of declaration.members) this.#read(member, path, true, member.type);
    } else if (declaration.kind === "enum") {
      for (const each of declaration.values) {
        this.#read(each, `${path}[${JSON.stringify(each.value)}]`, true);
      }
    }
  }

  #read(subject: Annotations, path: string, isValue = false, type?: Type): void {
    const given = subject.meta?.renamedFrom;
    if (given === undefined) return;
    const values = type ? this.#valuesIn(type) : [];
    for (const item of listOf(given)) {
      if (typeof item !== "object" || item === null || Array.isArray(item) || values.length === 0) {
        this.#add(subject, item, path, isValue);
        continue;
      }
      for (const [key, formers] of Object.entries(item)) {
        const value =
          values.find((each) => String(each.value) === key) ??
          values.find(({ name }) => name === key);
        if (value) for (const each of listOf(formers)) this.#add(value, each, path, true);
        else {
          const help = suggest(
            key,
            values.map((each) => String(each.value)),
          );
          this.#refuse(
            `renamedFrom has the key "${key}", which is no value of the enum.${help}`,
            path,
          );
        }
      }
    }
  }

  #add(subject: Annotations, former: Json, path: string, isValue: boolean): void {
    if ((typeof former === "string" && former !== "") || (typeof former === "number" && isValue)) {
      this.#formers.set(subject, [...this.#of(subject), former]);
    } else {
      const expected = isValue ? "a name or a value" : "a name";
      const problem = `renamedFrom must be ${expected}, or a list of them, not ${JSON.stringify(former)}.`;
      this.#refuse(problem, path);
    }
  }

  #refuse(problem: string, path: string): void {
    this.#report.add("invalid-meta", problem, { path, hint: HINT });
  }

  /** The values of the enum that `type` is, holds or is a constant of. */
  #valuesIn(type: Type): readonly EnumValue[] {
    const shape = this.#lookup.resolve(this.#innermost(type));
    if (shape.kind === "literal" && shape.enum) return this.#valuesIn(shape.enum);
    return shape.kind === "enum" ? shape.values : [];
  }

  /** `type` without the lists and wrappers that are written around it in place. */
  #innermost(type: Type): Type {
    const { inner } = unwrap(type, this.#lookup);
    return "item" in inner ? this.#innermost(inner.item) : inner;
  }
}

function listOf(value: Json): readonly Json[] {
  return Array.isArray(value) ? value : [value];
}
