import type { AliasDeclaration, Declaration, Field, ObjectDeclaration, RefType } from "@x/core";
import { type CodeWriter, inheritanceOf } from "@x/kit";
import { jsDoc } from "./comments.js";
import type { FileScope, Project } from "./scope.js";
import { propertyAccess, propertyKey, typeArguments } from "./syntax.js";
import { alternatives, optionalAlternatives, reference, typeText, unionOf } from "./types.js";

interface Property {
  readonly field: Field;
  readonly name: string;
}

export function propertiesOf(object: ObjectDeclaration, { names }: Project): Property[] {
  const members = names.members(object);
  return object.fields.map((field, i) => ({ field, name: members[i] as string }));
}

/** A declaration's name with its parameters: `Page<T>`. */
export function headOf(declaration: Declaration, file: FileScope): string {
  return file.names.type(declaration) + typeArguments(file.parameters(declaration));
}

/** The interface or class that an alias extends, if it asks to and can. */
export function supertypeOf(alias: AliasDeclaration, project: Project): RefType | undefined {
  const { type } = alias;
  if (!alias.subtype || type.kind !== "ref" || type.readonly || type.orUndefined) return undefined;
  const base = project.lookup.declaration(type);
  // Within a cycle, the base class may be defined later.
  if (base.cycle !== undefined && base.cycle === alias.cycle) return undefined;
  const isExtensible =
    base.kind === "alias"
      ? supertypeOf(base, project) !== undefined
      : base.kind === "object" && (project.settings.outType === "class" || fitsInterface(base));
  return isExtensible ? type : undefined;
}

/** An interface's index signature must cover its properties, which a catchall need not. */
function fitsInterface({ fields, unknownKeys }: ObjectDeclaration): boolean {
  if (typeof unknownKeys === "string" || fields.length === 0) return true;
  return unknownKeys.kind === "unknown" && unknownKeys.jsType !== "json";
}

export function writeSubtype(
  out: CodeWriter,
  alias: AliasDeclaration,
  base: RefType,
  file: FileScope,
): void {
  const { outType } = file.settings;
  if (outType === "class") file.value(base.module, file.names.type(file.lookup.declaration(base)));
  out.line(`export ${outType} ${headOf(alias, file)} extends ${reference(base, { file })} {}`);
}

export function writeInterface(out: CodeWriter, object: ObjectDeclaration, file: FileScope): void {
  const head = headOf(object, file);
  const { bases, properties } = splitInherited(object, file);
  const rest = restOf(object, file);
  const writeProperties = (): void => {
    for (const property of properties) writeProperty(out, object, property, file);
  };
  if (!fitsInterface(object)) {
    out.block(
      `export type ${head} = {`,
      writeProperties,
      `} & { ${indexSignature(object, rest)} };`,
    );
    return;
  }
  const heritage = bases.map((base) => reference(base, { file })).join(", ");
  const open = `export interface ${head}${heritage && ` extends ${heritage}`} {`;
  // Without an index signature, an empty interface would take any value but null.
  const index = rest.length === 0 && object.fields.length === 0 ? ["never"] : rest;
  if (properties.length + index.length === 0) {
    out.line(`${open}}`);
    return;
  }
  out.block(open, () => {
    writeProperties();
    if (index.length > 0) out.line(`${indexSignature(object, index)};`);
  });
}

export function writeClass(out: CodeWriter, object: ObjectDeclaration, file: FileScope): void {
  const head = headOf(object, file);
  const properties = propertiesOf(object, file);
  const rest = restOf(object, file);
  const assignments = [
    ...(rest.length > 0 ? [`${file.global("Object")}.assign(this, data);`] : []),
    ...properties.map(
      ({ name }) => `${propertyAccess("this", name)} = ${propertyAccess("data", name)};`,
    ),
  ];
  if (assignments.length === 0) {
    out.line(`export class ${head} {}`);
    return;
  }
  out.block(`export class ${head} {`, () => {
    for (const property of properties) writeProperty(out, object, property, file);
    if (rest.length > 0) {
      const known = object.fields.flatMap((field) => [
        ...alternatives(field.type, { file }),
        ...(isOptional(field, file) ? ["undefined"] : []),
      ]);
      out.line(`${indexSignature(object, unionOf([...rest, ...known]))};`);
    }
    out.blank().block(`constructor(data: ${head}) {`, () => out.lines(assignments));
  });
}

function restOf({ unknownKeys }: ObjectDeclaration, file: FileScope): string[] {
  return typeof unknownKeys === "string" ? [] : alternatives(unknownKeys, { file });
}

function indexSignature(object: ObjectDeclaration, members: readonly string[]): string {
  const modifier = object.readonly ? "readonly " : "";
  return `${modifier}[key: string]: ${members.join(" | ")}`;
}

/** Inherits from an intersection's bases when each is an interface that names its fields alike. */
function splitInherited(
  object: ObjectDeclaration,
  file: FileScope,
): { bases: readonly RefType[]; properties: Property[] } {
  const all = propertiesOf(object, file);
  const { bases, fields } = inheritanceOf(object, file.lookup);
  const nameOf = new Map(all.map(({ field, name }) => [field.key, name]));
  const isInheritable = (ref: RefType): boolean => {
    const base = file.lookup.declaration(ref);
    if (base.kind === "alias") {
      return base.type.kind === "ref" && !base.type.orUndefined && isInheritable(base.type);
    }
    if (base.kind !== "object" || base.fields.length === 0) return false;
    const isClosed = typeof base.unknownKeys === "string";
    const isAsOpen = JSON.stringify(base.unknownKeys) === JSON.stringify(object.unknownKeys);
    return (
      (isClosed || isAsOpen) &&
      propertiesOf(base, file).every(({ field, name }) => nameOf.get(field.key) === name)
    );
  };
  if (!fitsInterface(object) || !bases.every(isInheritable)) return { bases: [], properties: all };
  return { bases, properties: all.filter(({ field }) => fields.includes(field)) };
}

/** Where Zod supplies a value by running JavaScript, a codec leaves the key out. */
function isOptional(field: Field, file: FileScope): boolean {
  return field.optional && (file.settings.codecs || !field.alwaysInOutput);
}

function writeProperty(
  out: CodeWriter,
  object: ObjectDeclaration,
  { field, name }: Property,
  file: FileScope,
): void {
  const { outType, explicitUndefined } = file.settings;
  const isClass = outType === "class";
  // Only a computed name can give a class a field called constructor.
  const key = isClass && name === "constructor" ? '["constructor"]' : propertyKey(name);
  const declared = (object.readonly ? "readonly " : "") + key;
  out.lines(jsDoc(field, file.settings));
  if (!isOptional(field, file)) {
    out.line(`${declared}: ${typeText(field.type, { file })};`);
    return;
  }
  // A constructor assigns every property, also those that are absent.
  const assigned = isClass && explicitUndefined ? ["undefined"] : [];
  const members = unionOf([...optionalAlternatives(field.type, { file }), ...assigned]);
  out.line(`${declared}?: ${members.join(" | ")};`);
}
