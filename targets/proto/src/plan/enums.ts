import type { EnumDeclaration } from "@x/core";
import { NameScope } from "@x/kit";
import { type Context, type DefinitionHead, documented } from "./context.js";
import { readMeta } from "./meta.js";
import { claimFirst, enumValueName, enumValuePrefix, fold } from "./names.js";
import type { Enum } from "./types.js";

// `packageScope` has the names of the whole package, which is where enum values live.

function prefixOf({ settings }: Context, enumName: string): string {
  const given = settings.enumPrefix.replace(/_$/, "");
  return `${given && `${given}_`}${enumValuePrefix(enumName)}_`;
}

export function emptyEnum(context: Context, head: DefinitionHead, packageScope: NameScope): Enum {
  const prefix = prefixOf(context, head.name);
  const zeroName = claimFirst(packageScope, (n) => `${prefix}${n > 1 ? `${n}_` : ""}UNSPECIFIED`);
  const reserved = { ranges: [], names: [] };
  return { ...head, kind: "enum", values: [], zeroName, ancestors: [], reserved };
}

export function fillEnum(
  context: Context,
  target: Enum,
  { values }: EnumDeclaration,
  packageScope: NameScope,
): void {
  const prefix = prefixOf(context, target.name);
  const scope = new NameScope({ fold });
  scope.claim(target.zeroName.slice(prefix.length));
  const bareNames = scope.claimAll(
    values.map(({ name, value }) => ({
      text: String(name ?? value),
      wanted: enumValueName(name ?? value),
    })),
  );
  for (const [i, each] of values.entries()) {
    const [key, bareName] = [JSON.stringify(each.value), bareNames[i] as string];
    const path = `${target.path}[${key}]`;
    target.values.push({
      ...documented(each, context.settings),
      key,
      formerKeys: context.renames.keysOf(each),
      path,
      bareName,
      value: each.value,
      name: claimFirst(packageScope, (n) => prefix + (n > 1 ? scope.claim(bareName) : bareName)),
      pin: readMeta(context, each, path).field,
      number: 0,
    });
  }
}
