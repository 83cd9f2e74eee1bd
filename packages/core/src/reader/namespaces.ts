import { isModelExport, parameterOf } from "../layers/marks.js";
import type { InputModule } from "./bindings.js";
import { definitionsFirst, type Export, isNamespaceObject, valueAt } from "./exports.js";
import { isSchema } from "./schema.js";
import { findServices } from "./services.js";
import { nameFor, pascalCase } from "./words.js";

const MAX_DEPTH = 8;
const TYPE_NAME = /^\p{Lu}(?:.*\p{Ll}|\p{N}*$)|.Schema$/u;

/** A schema, layer or service inside an exported namespace. `exported` is `Billing.InvoiceSchema`. */
export interface Member extends Export {
  readonly value: unknown;
  /** It is neither a layer nor a service. */
  readonly isType: boolean;
  /** `Invoice`. */
  readonly name: string;
  /** `BillingInvoice`. */
  readonly qualified: string;
  /** Its namespaces are all whole modules, as `export * as` makes them. */
  readonly inModule: boolean;
}

/** What an export holds if it is a namespace, at any depth. `seen` are those that have been read. */
export function membersOf(
  value: unknown,
  { input, exported }: Export,
  seen: Set<unknown>,
): Member[] {
  const members: Member[] = [];
  const walk = (space: unknown, keys: readonly string[], inModules: boolean): void => {
    if (seen.has(space) || keys.length > MAX_DEPTH) return;
    const key = keys.at(-1) as string;
    const kind = kindOf(space, key, input);
    if (!kind) return;
    seen.add(space);
    const inModule = inModules && (kind === "module" || key === "default");
    const prefix = pascalCase(keys.filter((each) => each !== "default").join(" "));
    for (const [inner, value] of entriesOf(space as object, kind === "module")) {
      const name = nameFor(inner === "default" ? pascalCase(key) : inner);
      const exported = [...keys, inner].join(".");
      const qualified = inner === "default" ? prefix || name : prefix + name;
      const isOther = isModelExport(value) || findServices(value, inner).length > 0;
      if (kind === "object" && isSchema(value) && !TYPE_NAME.test(inner)) continue;
      if (isOther || (isSchema(value) && parameterOf(value) === undefined)) {
        members.push({ input, exported, value, isType: !isOther, name, qualified, inModule });
      } else walk(value, [...keys, inner], inModule);
    }
  };
  if (!isSchema(value) && !isModelExport(value) && findServices(value, exported).length === 0) {
    walk(value, [exported], true);
  }
  return members;
}

/** Whole modules go last, so that a barrel takes no namespace from the module that exports it. */
export function modulesLast<T>(exports: ReadonlyMap<unknown, T>): [unknown, T][] {
  const rank = ([value]: [unknown, T]): number => {
    try {
      return Number(typeof value === "object" && value !== null && isModule(value));
    } catch {
      return 0; // Reported when it is read.
    }
  };
  return [...exports]
    .map((entry) => ({ entry, rank: rank(entry) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}

/** A `namespace` is compiled to a plain object. One that may be either is an `"object"`. */
function kindOf(
  value: unknown,
  key: string,
  { namespaces, variables }: InputModule,
): "module" | "namespace" | "object" | undefined {
  const isDeclared = namespaces?.includes(key);
  if (typeof value === "function") return isDeclared ? "namespace" : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  if (isModule(value)) return "ZodType" in value || "$ZodType" in value ? undefined : "module";
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return undefined;
  if (isDeclared) return "namespace";
  return TYPE_NAME.test(key) && !variables?.includes(key) ? "object" : undefined;
}

/** An ES module, or what TypeScript or a bundler makes of one. */
function isModule(value: object): boolean {
  if (isNamespaceObject(value) || Object.hasOwn(value, "__esModule")) return true;
  const keys = ArrayBuffer.isView(value) || Array.isArray(value) ? [] : Object.keys(value);
  const isLiveBinding = (key: string): boolean => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return property?.get !== undefined && !property.set && !property.configurable;
  };
  return keys.length > 0 && keys.every(isLiveBinding);
}

/** Only a module's getters are run, as those of another object may do anything. */
function entriesOf(space: object, isModule: boolean): [string, unknown][] {
  const entries = definitionsFirst(space as Record<string, unknown>).map(
    (key): [string, unknown] => [
      key,
      isModule ? valueAt(space, key) : Object.getOwnPropertyDescriptor(space, key)?.value,
    ],
  );
  // A default export that has a name too is no new type.
  return entries.filter(
    ([key, value]) => key !== "default" || !entries.some((it) => it[0] !== key && it[1] === value),
  );
}
