import type {
  Annotations,
  Declaration,
  Diagnostic,
  EnumDeclaration,
  EnumValue,
  Field,
  JsonObject,
  Model,
  Module,
  ObjectDeclaration,
} from "@x/core";
import { camelCase, NameScope, pascalCase } from "@x/kit";
import type { TsSettings } from "./options.js";
import { isIdentifier } from "./syntax.js";

/** What no type, class or variable at the top of a module can be called. */
export const RESERVED: ReadonlySet<string> = new Set(
  `abstract any arguments as asserts await bigint boolean break case catch class const continue
  debugger default delete do else enum eval export exports extends false finally for function
  globalThis if implements import in infer instanceof interface intrinsic keyof let module never new
  null number object package private protected public readonly require return static string super
  switch symbol this throw true try type typeof undefined unique unknown var void while with yield
  __dirname __esModule __filename __proto__`.split(/\s+/),
);

/** `text` itself if it can name something, or else the nearest name in PascalCase. */
export function identifierFor(text: string, fallback: string): string {
  return isIdentifier(text) ? text : (pascalCase(text) || fallback).replace(/^\d/, "_$&");
}

/** What a module exports for a type when it has codecs. */
interface CodecNames {
  readonly codec: string;
  readonly parse: string;
  readonly serialize: string;
}

interface Request {
  readonly text: string;
  readonly wanted: string;
}

/** The names that other files see: of types, properties and enum members. */
export class Names {
  readonly diagnostics: Diagnostic[] = [];
  readonly #settings: TsSettings;
  readonly #types = new Map<Declaration, string>();
  readonly #codecs = new Map<Declaration, CodecNames>();
  readonly #members = new Map<Declaration, readonly string[]>();

  constructor(model: Model, settings: TsSettings) {
    this.#settings = settings;
    for (const module of model.modules) this.#nameModule(module);
  }

  type(declaration: Declaration): string {
    return this.#types.get(declaration) as string;
  }

  codec(declaration: Declaration): CodecNames {
    return this.#codecs.get(declaration) as CodecNames;
  }

  exports(declaration: Declaration): string[] {
    return [this.type(declaration), ...Object.values(this.#codecs.get(declaration) ?? {})];
  }

  /** In the order of the fields or values. */
  members(declaration: ObjectDeclaration | EnumDeclaration): readonly string[] {
    return this.#members.get(declaration) as readonly string[];
  }

  #nameModule({ declarations }: Module): void {
    const scope = new NameScope({ reserved: RESERVED });
    const { outType, enumType } = this.#settings;
    // Compiled to CommonJS, a class or enum of this name would hide the one that the module needs.
    if (outType === "class" || enumType === "enum") scope.claim("Object");
    const types = this.#claim(
      scope,
      declarations,
      ({ name }) => ({ text: name, wanted: identifierFor(name, "Type") }),
      ({ path }) => path,
    );
    for (const [i, declaration] of declarations.entries()) {
      this.#types.set(declaration, types[i] as string);
      if (declaration.kind === "object") this.#nameProperties(declaration);
      if (declaration.kind === "enum") this.#nameValues(declaration);
    }
    if (this.#settings.codecs) this.#nameCodecs(declarations, scope);
  }

  #nameCodecs(declarations: readonly Declaration[], scope: NameScope): void {
    const claim = (form: (type: string) => string): string[] =>
      scope.claimAll(
        declarations.map((each) => ({ text: this.type(each), wanted: form(this.type(each)) })),
      );
    const capitalized = (type: string): string => type.replace(/^[a-z]/, (c) => c.toUpperCase());
    const codecs = claim(codecName);
    const parsers = claim((type) => `parse${capitalized(type)}`);
    const serializers = claim((type) => `serialize${capitalized(type)}`);
    for (const [i, declaration] of declarations.entries()) {
      const names = { codec: codecs[i], parse: parsers[i], serialize: serializers[i] };
      this.#codecs.set(declaration, names as CodecNames);
    }
  }

  #nameProperties(object: ObjectDeclaration): void {
    const request = ({ key }: Field): Request => ({
      text: key,
      wanted: this.#settings.keepKeys || !isAscii(key) ? key : camelCase(key) || key,
    });
    const pathOf = ({ key }: Field): string => `${object.path}.${key}`;
    this.#members.set(object, this.#claim(memberScope(), object.fields, request, pathOf));
  }

  #nameValues(declaration: EnumDeclaration): void {
    const request = (each: EnumValue): Request => ({
      text: each.name ?? String(each.value),
      wanted: enumMemberName(each),
    });
    const pathOf = (): string => declaration.path;
    this.#members.set(declaration, this.#claim(memberScope(), declaration.values, request, pathOf));
  }

  /** Names from `.meta({ ts: { name } })` go first, and are an error if they cannot be had. */
  #claim<Item extends Annotations>(
    scope: NameScope,
    items: readonly Item[],
    request: (item: Item) => Request,
    pathOf: (item: Item) => string,
  ): string[] {
    const names = new Map<Item, string>();
    for (const item of items) {
      const name = chosenName(item);
      if (name === undefined) continue;
      const isValid = typeof name === "string" && isIdentifier(name);
      if (isValid && scope.claim(name) === name) names.set(item, name);
      else this.#refuse(name, isValid ? "is reserved or taken" : "is no identifier", pathOf(item));
    }
    const others = items.filter((item) => !names.has(item));
    for (const [i, name] of scope.claimAll(others.map(request)).entries()) {
      names.set(others[i] as Item, name);
    }
    return items.map((item) => names.get(item) as string);
  }

  #refuse(name: unknown, problem: string, path: string): void {
    this.diagnostics.push({
      code: "invalid-meta",
      severity: "error",
      message: `The TypeScript name ${JSON.stringify(name)} ${problem}.`,
      hint: "Give .meta({ ts: { name } }) an identifier that nothing beside it has.",
      path,
    });
  }
}

/** `HTTPRequest` has the codec `httpRequestCodec`. */
export function codecName(type: string): string {
  return `${type.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase())}Codec`;
}

function memberScope(): NameScope {
  return new NameScope({ reserved: new Set(["__proto__"]) });
}

/** Other text is left in its own case, since changing that would spell its letters as numbers. */
function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

function chosenName({ meta }: Annotations): unknown {
  return (meta?.ts as JsonObject | undefined)?.name;
}

function enumMemberName({ name, value }: EnumValue): string {
  if (name !== undefined) return identifierFor(name, "Value");
  if (typeof value === "number") {
    return `Value${String(value).replaceAll("-", "Minus").replace(/\W/g, "_")}`;
  }
  if (/^[A-Z]\w*$/.test(value) || (!isAscii(value) && isIdentifier(value))) return value;
  return identifierFor(pascalCase(value), value === "" ? "Empty" : "Value");
}
