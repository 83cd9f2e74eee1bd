import type { StringCheck } from "../../model/checks.js";
import type { Member, UnionBody } from "../../model/declarations.js";
import type { Type } from "../../model/types.js";
import type { Draft, Drafts } from "../drafts.js";
import { pascalCase } from "../words.js";

function formatOf(check: StringCheck): string[] {
  if (check.kind === "url" || check.kind === "jwt") return [check.kind];
  return check.kind === "pattern" && check.format ? [check.format] : [];
}

export function labelFor(text: string): string {
  return pascalCase(text).replace(/^\p{N}/u, "Value$&");
}

/** Labels each member by its type's name, its tag value, a key of its own, its format or its kind. */
export function labelMembers(
  drafts: Drafts,
  union: UnionBody,
  nameOf: (draft: Draft) => string | undefined,
): UnionBody {
  const candidates = (type: Type, tagValues: Member["tagValues"] = []): string[] => {
    switch (type.kind) {
      case "ref": {
        const draft = drafts.of(type);
        const name = draft.binding && nameOf(draft);
        if (name !== undefined) return [name];
        const { body } = draft;
        const tags = tagValues.slice(0, 1).map(String);
        if (body.kind !== "object") {
          return [...tags, body.kind === "alias" ? body.type.kind : body.kind];
        }
        const bases = (body.bases ?? []).flatMap((base) => candidates(base));
        return [...tags, ...bases, ...body.fields.map(({ key }) => key), "object"];
      }
      case "literal":
        return [String(type.value).replace(/^-/, "minus "), "literal"];
      case "string":
        return [...type.checks.flatMap(formatOf), "string"];
      case "array":
        return candidates(type.item).map((label) => `${label} list`);
      case "nullable":
      case "catch":
        return candidates(type.inner);
      case "parameter":
        return [type.name];
      default:
        return [type.kind];
    }
  };
  const taken = new Set<string>();
  const labelOf = ({ type, tagValues }: Member): string => {
    const labels = candidates(type, union.tag === undefined ? [] : tagValues)
      .map(labelFor)
      .filter((label) => label !== "");
    let label = labels.find((each) => !taken.has(each));
    for (let n = 2; label === undefined || taken.has(label); n++) {
      label = `${labels[0] ?? "Value"}${n}`;
    }
    taken.add(label);
    return label;
  };
  // Named members choose first, so that a neighbour's key never takes their name.
  const isNamed = ({ type }: Member): boolean =>
    type.kind === "ref" && drafts.of(type).binding !== undefined;
  const labels = new Map(union.members.filter(isNamed).map((member) => [member, labelOf(member)]));
  return {
    ...union,
    members: union.members.map((member) => ({
      ...member,
      label: labels.get(member) ?? labelOf(member),
    })),
  };
}
