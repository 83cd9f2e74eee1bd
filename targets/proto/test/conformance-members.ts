// Holds the members of the oneofs in some bytes to those that Zod chooses, without the runtime's help.

import { isDeepStrictEqual } from "node:util";
import { isMessage } from "@bufbuild/protobuf";
import type { Member } from "@x/core";
import { encode, safeDecode } from "@x/wire";
import { outlineOf } from "../../../conformance/src/documents/outline.js";

/** Throws unless `message`, as another library has read it, has each member that Zod chooses. */
export function checkMembers(message, chosen: string[], registry): void {
  const sent = membersIn(message, registry);
  for (const member of chosen) {
    if (!sent.includes(member)) throw new Error(`Zod chooses ${member}, but ${sent} was sent.`);
    sent.splice(sent.indexOf(member), 1);
  }
}

/**
 * The message and number of each member that a planned message reaches, as `checkMembers` takes them.
 * The runtime's plan knows no packages, so the names are those of the printed `type`.
 */
export function namesOfMembers(root, type): Map<Member, string> {
  const names = new Map<Member, string>();
  const reached = new Map([[root, type]]);
  for (const [{ name, fields }, printed] of reached) {
    for (const { member, number, element } of fields) {
      if (member) names.set(member, `${printed?.name ?? name}#${number}`);
      if (element.kind !== "message" || reached.has(element)) continue;
      reached.set(element, printed?.fields.find((each) => each.number === number)?.message);
    }
  }
  return names;
}

function membersIn(value, registry): string[] {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return [];
  const inner = Object.values(value).flatMap((part) => membersIn(part, registry));
  const type = isMessage(value) ? registry.getMessage(value.$typeName) : undefined;
  const field = type?.oneofs[0]?.fields.find(({ localName }) => localName === value.value?.case);
  return field ? [`${type.name}#${field.number}`, ...inner] : inner;
}

/** The members that Zod chooses within `json`, wherever a oneof has one for each of Zod's options. */
export function chosenMembers(schema, type, json, lookup): Member[] {
  if (json === undefined || json === null) return [];
  const within = (inner, innerType, part) =>
    inner && innerType ? chosenMembers(inner, innerType, part, lookup) : [];
  const [outline, shape] = [outlineOf(schema), lookup.resolve(type)];
  if ("inner" in outline) return within(outline.inner, type, json);
  if ("inner" in shape) return within(schema, shape.inner, json);
  switch (`${outline.kind} ${shape.kind}`) {
    case "object object":
      return shape.fields
        .filter(({ key }) => Object.hasOwn(json, key))
        .flatMap((field) => within(outline.shape[field.key], field.type, json[field.key]));
    case "list array":
    case "list set":
      return json.flatMap((item) => within(outline.item, shape.item, item));
    case "tuple tuple":
      return json.flatMap((item, i) =>
        within(outline.items[i] ?? outline.rest, shape.items[i]?.type ?? shape.rest, item),
      );
    case "record record":
      return Object.values(json).flatMap((item) => within(outline.value, shape.value, item));
    case "map map":
      return (shape.form === "object" ? Object.entries(json) : json).flatMap(([, item]) =>
        within(outline.value, shape.value, item),
      );
    case "union union": {
      const options = outline.members;
      if (options.length !== shape.members.length || options.some(isChoice)) return [];
      const index = indexOfOption(options, json);
      if (index === undefined) return [];
      const member = shape.members[index];
      return [member, ...within(options[index], member.type, json)];
    }
    default:
      return [];
  }
}

/** The reader may spread such an option over several members. */
function isChoice(schema): boolean {
  const outline = outlineOf(schema);
  if (outline.kind === "nullable" || outline.kind === "union") return true;
  if (outline.kind === "pipe") return isChoice(outline.left) || isChoice(outline.right);
  if (outline.kind === "listed") return new Set(outline.values.map((v) => typeof v)).size > 1;
  return "inner" in outline && isChoice(outline.inner);
}

/** Absent when the first option that takes the value would change it, so that it came from another. */
function indexOfOption(options, json): number | undefined {
  const results = options.map((option) => safeDecode(option, json));
  const index = results.findIndex(({ success }) => success);
  const isKept = index >= 0 && isDeepStrictEqual(encode(options[index], results[index].data), json);
  return isKept ? index : undefined;
}
