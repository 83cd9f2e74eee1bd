import { suggest } from "@x/core";
import type {
  AbstractDeclaration,
  DataField,
  DataFieldAttribute,
  DataModel,
  DataModelAttribute,
  Enum,
  Expression,
  TypeDef,
} from "@zenstackhq/language/ast";
import type { Place, Problems } from "../problems.js";

export type Holder = DataModel | TypeDef;
export type Attribute = DataFieldAttribute | DataModelAttribute;

interface Node {
  readonly $container?: Node;
  readonly $cstNode?: { readonly range: { readonly start: { readonly line: number } } };
}

/** The declarations of a ZModel file and of all that it imports, by name. */
export class ZModel {
  readonly holders = new Map<string, Holder>();
  readonly enums = new Map<string, Enum>();

  constructor(
    readonly declarations: readonly AbstractDeclaration[],
    readonly files: ReadonlyMap<object, string>,
    readonly abstract: ReadonlySet<string>,
    readonly problems: Problems,
  ) {
    for (const each of declarations) {
      if (each.$type !== "Enum" && each.$type !== "DataModel" && each.$type !== "TypeDef") continue;
      if (this.holders.has(each.name) || this.enums.has(each.name)) {
        this.refuse(each, each.name, `"${each.name}" is declared twice.`);
      } else if (each.$type === "Enum") this.enums.set(each.name, each);
      else this.holders.set(each.name, each);
    }
  }

  get provider(): string {
    const source = this.declarations.find((each) => each.$type === "DataSource");
    const value = source?.fields.find(({ name }) => name === "provider")?.value;
    return String(literalOf(value) ?? "postgresql");
  }

  placeOf(node: Node, path?: string): Place & { file: string } {
    let root = node;
    while (root.$container) root = root.$container;
    const line = (node.$cstNode?.range.start.line ?? 0) + 1;
    return { file: this.files.get(root) ?? "", line, path };
  }

  refuse(node: Node, path: string, message: string): void {
    this.problems.error("invalid-database-schema", this.placeOf(node, path), message);
  }

  /** What a model extends or mixes in, the furthest first, and then the model itself. */
  lineage(holder: Holder, trail: readonly Holder[] = []): Holder[] {
    const base = holder.$type === "DataModel" && holder.baseModel ? [holder.baseModel] : [];
    const parents = [...holder.mixins, ...base].flatMap(({ $refText: name }) => {
      const parent = this.holders.get(name);
      if (parent && parent !== holder && !trail.includes(parent)) {
        return this.lineage(parent, [...trail, holder]);
      }
      const problem = parent
        ? `"${name}" inherits from itself.`
        : `There is no model or type "${name}".${suggest(name, this.holders.keys())}`;
      this.refuse(holder, holder.name, problem);
      return [];
    });
    return [...new Set([...parents, holder])];
  }

  /** A field of the model itself takes the place of an inherited one. */
  fieldsOf(holder: Holder): DataField[] {
    const fields = this.lineage(holder).flatMap((each) => each.fields);
    return [...new Map(fields.map((field) => [field.name, field])).values()];
  }

  attributesOf(holder: Holder): DataModelAttribute[] {
    return this.lineage(holder).flatMap((each) => each.attributes);
  }

  /** The models that have a table or a view. */
  get models(): DataModel[] {
    return [...this.holders.values()]
      .filter((each) => each.$type === "DataModel")
      .filter(({ name }) => !this.abstract.has(name));
  }
}

export function typeNameOf({ type }: DataField): string {
  return type.type ?? type.reference?.$refText ?? "Unsupported";
}

export function attributeOf(
  { attributes }: { readonly attributes: readonly Attribute[] },
  name: string,
): Attribute | undefined {
  return attributes.find(({ decl }) => decl.$refText === name);
}

/** An argument by its name, or else by its position among those without one. */
export function argumentOf(
  attribute: Attribute | undefined,
  name: string,
  position?: number,
): Expression | undefined {
  const args = attribute?.args ?? [];
  const unnamed = args.filter((each) => each.name === undefined);
  return (args.find((each) => each.name === name) ?? unnamed[position ?? -1])?.value;
}

/** The value of a literal or of a list of them. A number stays text, and a name is its text. */
export function literalOf(node: { readonly $type: string } | undefined): unknown {
  const { value, items, target } = (node ?? {}) as {
    value?: unknown;
    items?: Expression[];
    target?: { $refText: string };
  };
  return node?.$type.endsWith("Literal") ? value : (items?.map(literalOf) ?? target?.$refText);
}
