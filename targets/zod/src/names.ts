import type { Declaration, Module } from "@x/core";
import { NameScope, pascalCase } from "@x/kit";

export interface Exported {
  readonly module: string;
  /** The type's name: `User`. */
  readonly type: string;
  /** The constant's name: `UserSchema`. */
  readonly schema: string;
}

const RESERVED = new Set(
  `any arguments as asserts await bigint boolean break case catch class const continue debugger
  default delete do else enum eval export extends false finally for function globalThis if
  implements import in infer instanceof interface intrinsic is keyof let never new null number
  object package private protected public quick readonly return static string super switch symbol this
  throw true try typed typeof undefined unique unknown var void while with yield z`.split(/\s+/),
);

export function identifierFor(text: string): string {
  const name = /^[\w$]+$/.test(text) ? text : pascalCase(text);
  return /^\D/.test(name) ? name : `_${name}`;
}

export function newScope(): NameScope {
  return new NameScope({ reserved: RESERVED });
}

export function nameExports(
  module: Module,
  declarations: readonly Declaration[],
): [Declaration, Exported][] {
  const claim = (suffix: string): string[] =>
    newScope().claimAll(
      declarations.map(({ name }) => ({
        text: name + suffix,
        wanted: identifierFor(name) + suffix,
      })),
    );
  const [types, schemas] = [claim(""), claim("Schema")];
  return declarations.map((declaration, i) => [
    declaration,
    { module: module.name, type: types[i] as string, schema: schemas[i] as string },
  ]);
}
