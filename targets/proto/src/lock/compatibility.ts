import { holds, isIntegerScalar, readersOf } from "../plan/integers.js";
import type { EnumValue, Field, Leaf } from "../plan/types.js";
import type { History } from "./history.js";
import type { Assignment } from "./types.js";

export function assignmentOf(member: Field | EnumValue): Assignment {
  const { number, name, key } = member;
  if (!("element" in member)) return { number, name, key };
  const { element, mapKey } = member;
  const repeated = member.label === "repeated" ? member.label : undefined;
  const type = element.kind === "leaf" ? element.type : `@${element.id}`;
  return { number, name, key, label: mapKey ? `map<${mapKey.type}>` : repeated, type };
}

export function describeType({ label, type = "" }: Assignment): string {
  const name = type.replace(/^@~?/, "");
  if (label === undefined) return name;
  return label === "repeated" ? `repeated ${name}` : label.replace(">", `, ${name}>`);
}

/**
 * Whether `member` reads correctly what was written under `old`. If so, its integers take the
 * locked type, or the next wider one: a tighter bound in the schema must not change the wire.
 */
export function takeOver(member: Field | EnumValue, old: Assignment, history: History): boolean {
  if (!("element" in member)) return true;
  const { element, mapKey } = member;
  const { type: oldType = "" } = old;
  const oldKey = /^map<(\w+)>$/.exec(old.label ?? "")?.[1];
  const keyType = mapKey && oldKey ? readerOf(mapKey, oldKey) : undefined;
  if (mapKey ? !keyType : old.label !== assignmentOf(member).label) return false;
  if (element.kind === "leaf") {
    const type = readerOf(element, oldType);
    if (!type) return false;
    element.type = type;
  } else if (!oldType.startsWith("@") || !history.continues(element, oldType.slice(1))) {
    return false;
  }
  if (mapKey && keyType) mapKey.type = keyType;
  return true;
}

function readerOf({ type, range }: Leaf, old: string): Leaf["type"] | undefined {
  if (!isIntegerScalar(old)) return type === old ? type : undefined;
  return readersOf(old).find((each) => (range ? holds(each, range) : each === type));
}
