import type { Declaration, Member, UnionDeclaration } from "@x/core";
import { mapNamed } from "./aliases.js";
import { describe } from "./comments.js";
import type { Place } from "./context.js";
import { type Definition, structType, writeType } from "./definitions.js";
import { claimNames, namePart } from "./names.js";
import { unalias } from "./references.js";
import { call, constant, emptyFunction, quote, tallCall } from "./syntax.js";
import { literalCodec, withMessage } from "./types.js";

/**
 * A union is a struct around a sealed interface, because `json.Unmarshal` needs a method to call.
 * A named member implements the interface itself. Any other gets a type of its own.
 */
export function writeUnion(place: Place, union: UnionDeclaration): void {
  const { file, name } = place;
  const sealed = file.names.scope.claim(`${name}Value`);
  const used = new Set<Declaration>();
  const wrappers: Definition[] = [];
  const members = union.members.map((member): string => {
    const ref = member.type.kind === "ref" ? unalias(file.lookup, member.type) : undefined;
    const declaration = ref && !ref.arguments ? file.lookup.declaration(ref) : undefined;
    const isRenamed = member.meta?.go !== undefined && !declaration?.anonymous;
    if (declaration && !used.has(declaration) && !isRenamed) {
      used.add(declaration);
      return file.names.types.get(declaration) as string;
    }
    const wrapper = wrapMember(place, member, union.path);
    wrappers.push(wrapper);
    return wrapper.name;
  });

  const list = union.members.map((member, i) => memberCall(members[i] as string, member));
  const tag = union.tag ?? union.fallbackTag;
  const codec =
    tallCall(codecMaker(union), list, tag === undefined ? "" : `${quote(tag)},`) +
    (union.tag === undefined && union.cycle !== undefined ? ".recursive()" : "");
  writeType(file, {
    name,
    doc: describe(union, file.settings),
    type: structType([{ comment: [], cells: ["Value", sealed] }]),
    codec: withMessage(codec, union.message),
  });

  file.types.blank().line(`// ${sealed} is one of:`);
  file.types.lines(members.map((member) => `//   - [${member}]`));
  file.types.block(`type ${sealed} interface {`, () => file.types.line(`is${name}()`));
  for (const member of members) {
    file.codecs.blank().lines(emptyFunction(`func (${member}) is${name}()`));
  }
  for (const wrapper of wrappers) writeType(file, wrapper);
}

function codecMaker({ tag, fallbackTag, exclusive }: UnionDeclaration): string {
  if (tag !== undefined) return "zxTaggedUnion";
  if (fallbackTag !== undefined) return "zxFallbackUnion";
  return exclusive ? "zxExclusiveUnion" : "zxUnion";
}

function wrapMember({ file, name: union }: Place, member: Member, path: string): Definition {
  const { type, label, meta } = member;
  const request = { meta, path, text: label, wanted: union + namePart(label) };
  const [name = ""] = claimNames(file.names.scope, [request], file.diagnostics);
  const mapped =
    type.kind === "literal"
      ? { type: "struct{}", codec: literalCodec(type) }
      : mapNamed({ file, name }, type);
  return { name, doc: describe(member, file.settings), ...mapped };
}

function memberCall(type: string, { tagValues = [], whenTagAbsent }: Member): string {
  const member = call(`zxMember[${type}]`, ...tagValues.map(constant));
  return whenTagAbsent ? `${member}.orWithoutTag()` : member;
}
