import type { Model } from "@x/core";
import { NameScope, pascalCase, snakeCase } from "@x/kit";

const reserved = new Set(
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield
  z zodx`.split(/\s+/),
);

export interface Names {
  module(module: string): string;
  type(module: string, name: string): string;
}

export function nameAll({ modules }: Model): Names {
  const files = claim(modules, snakeCase, "m");
  const types = new Map(modules.map((m) => [m.name, claim(m.declarations, pascalCase, "T")]));
  return {
    module: (module) => files.get(module) as string,
    type: (module, name) => types.get(module)?.get(name) as string,
  };
}

function claim(
  things: readonly { readonly name: string }[],
  style: (text: string) => string,
  prefix: string,
): Map<string, string> {
  const requests = things.map(({ name }) => ({
    text: name,
    wanted: style(name).replace(/^(?![a-z])/i, prefix),
  }));
  const claimed = new NameScope({ reserved }).claimAll(requests);
  return new Map(things.map(({ name }, i) => [name, claimed[i] as string]));
}
