import type { Annotations, Declaration, Diagnostic, Model } from "@x/core";
import { NameScope, pascalCase } from "@x/kit";

/** The exported names that the support code declares. Its other names start with `zx`. */
export const supportNames: ReadonlySet<string> = new Set([
  "CodecError",
  "DeepCopy",
  "MapEntry",
  "MaxJSONDepth",
  "Optional",
  "Ptr",
  "Some",
]);

const initialisms = new Set(
  `ACL API ASCII CPU CSS DNS EOF GUID HTML HTTP HTTPS IBAN ID IP JSON RAM RPC SKU SMTP SQL SSH TCP TLS TTL
   UDP UI UID URI URL UTF8 UUID XML`.split(/\s+/),
);

/** Part of a name, spelt as Go spells it: `user_id` is `UserID`. */
export function namePart(text: string): string {
  return pascalCase(text).replace(/[A-Z][a-z\d]+/g, (word) => {
    if (initialisms.has(word.toUpperCase())) return word.toUpperCase();
    const singular = word.replace(/s$/, "").toUpperCase();
    return initialisms.has(singular) ? `${singular}s` : word;
  });
}

export function isExported(name: string): boolean {
  return /^[A-Z]\w*$/.test(name);
}

export function exportedName(text: string): string {
  const name = namePart(text);
  return isExported(name) ? name : `X${name}`;
}

/** The name given by `.meta({ go: { name } })`. */
export function pinnedName(
  { meta }: Annotations,
  path: string,
  diagnostics: Diagnostic[],
): string | undefined {
  const given = meta?.go;
  if (given === undefined) return undefined;
  const [[key, name] = [], ...others] = Object.entries(given ?? {});
  if (key === "name" && others.length === 0 && typeof name === "string" && isExported(name)) {
    return name;
  }
  diagnostics.push({
    code: "invalid-meta",
    severity: "error",
    message: `The settings for Go are not valid: ${JSON.stringify(given)}.`,
    hint: 'Write .meta({ go: { name: "Name" } }), with an identifier that starts with a capital.',
    path,
  });
  return undefined;
}

export interface PackageNames {
  readonly types: ReadonlyMap<Declaration, string>;
  /** For constants, members and tables, which give way to the types. */
  readonly scope: NameScope;
}

/**
 * Go has one package where the model has namespaces. Of the types with one name, that of the
 * innermost layer keeps it, and the others have their namespace put in front.
 */
export function namePackage(model: Model, diagnostics: Diagnostic[]): PackageNames {
  const entries = model.modules
    .flatMap(({ declarations, namespace, layer = -1 }) =>
      declarations.map((declaration) => ({ declaration, namespace, layer })),
    )
    .sort((a, b) => a.layer - b.layer);
  const owners = new Map<string, string | undefined>();
  const requests = entries.map(({ declaration, namespace }) => {
    const { name: text, path } = declaration;
    const pinned = pinnedName(declaration, path, diagnostics);
    if (pinned) return { text: pinned, wanted: pinned };
    const name = isExported(text) ? text : exportedName(text);
    if (!owners.has(name)) owners.set(name, namespace);
    const isOwner = owners.get(name) === namespace || namespace === undefined;
    return { text, wanted: isOwner ? name : exportedName(namespace) + name };
  });
  const scope = new NameScope({ reserved: supportNames });
  const names = scope.claimAll(requests);
  const types = new Map(entries.map(({ declaration }, i) => [declaration, names[i] as string]));
  return { types, scope };
}
