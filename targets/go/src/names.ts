import {
  type Annotations,
  type Declaration,
  type Diagnostic,
  isSecondName,
  type Model,
} from "@x/core";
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

function isExported(name: string): boolean {
  return /^[A-Z]\w*$/.test(name);
}

export function exportedName(text: string): string {
  const name = namePart(text);
  return isExported(name) ? name : `X${name}`;
}

/** Something to name, and the name that it gets unless its author has chosen one. */
interface NameRequest extends Pick<Annotations, "meta"> {
  readonly path: string;
  readonly text: string;
  readonly wanted: string;
}

/** Names from `.meta({ go: { name } })` go first, and are an error if they cannot be had. */
export function claimNames(
  scope: NameScope,
  requests: readonly NameRequest[],
  diagnostics: Diagnostic[],
): string[] {
  const pinned = requests.map(({ meta, path }) => {
    if (meta?.go === undefined) return undefined;
    const name = pinnedName({ meta });
    if (name !== undefined && scope.claim(name) === name) return name;
    diagnostics.push({
      code: "invalid-meta",
      severity: "error",
      message: name
        ? `The Go name ${name} is reserved or taken.`
        : `The settings for Go are not valid: ${JSON.stringify(meta.go)}.`,
      hint: 'Write .meta({ go: { name: "Name" } }), with a free identifier that starts with a capital.',
      path,
    });
    return undefined;
  });
  const others = scope.claimAll(requests.filter((_, i) => pinned[i] === undefined)).reverse();
  return pinned.map((name) => name ?? (others.pop() as string));
}

function pinnedName({ meta }: Annotations): string | undefined {
  const [[key, name] = [], ...others] = Object.entries(meta?.go ?? {});
  const isAlone = key === "name" && others.length === 0;
  return isAlone && typeof name === "string" && isExported(name) ? name : undefined;
}

export interface PackageNames {
  readonly types: ReadonlyMap<Declaration, string>;
  /** For constants, members and tables, which give way to the types. */
  readonly scope: PackageScope;
}

/** The names of a package. It remembers their order, to tell which were made for which type. */
class PackageScope extends NameScope {
  readonly claimed: string[] = [];

  override claim(wanted: string): string {
    const name = super.claim(wanted);
    this.claimed.push(name);
    return name;
  }
}

/**
 * Go has one package where the model has namespaces. Of the types with one name, that of the
 * innermost layer keeps it, and the others have their namespace put in front.
 */
export function namePackage(model: Model, diagnostics: Diagnostic[]): PackageNames {
  // In a layer, a second name takes no name from another layer's type.
  const rankOf = (each: { declaration: Declaration; namespace?: string }): number =>
    Number(each.namespace !== undefined && isSecondName(each.declaration));
  const entries = model.modules
    .flatMap(({ declarations, namespace, layer = -1 }) =>
      declarations.map((declaration) => ({ declaration, namespace, layer })),
    )
    .sort((a, b) => rankOf(a) - rankOf(b) || a.layer - b.layer);
  const owners = new Map<string, string | undefined>();
  const requests = entries.map(({ declaration, namespace }) => {
    const { name: text, path, meta } = declaration;
    const name = pinnedName(declaration) ?? (isExported(text) ? text : exportedName(text));
    if (!owners.has(name)) owners.set(name, namespace);
    const isOwner = owners.get(name) === namespace || namespace === undefined;
    return { meta, path, text, wanted: isOwner ? name : exportedName(namespace) + name };
  });
  const scope = new PackageScope({ reserved: supportNames });
  const names = claimNames(scope, requests, diagnostics);
  const types = new Map(entries.map(({ declaration }, i) => [declaration, names[i] as string]));
  return { types, scope };
}
