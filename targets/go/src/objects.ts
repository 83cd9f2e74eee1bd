import type { Field, ObjectDeclaration } from "@x/core";
import { NameScope } from "@x/kit";
import { comment, describe } from "./comments.js";
import type { Mapped, Place } from "./context.js";
import { methodNames, structType } from "./definitions.js";
import { claimNames, exportedName } from "./names.js";
import { call, quote, type Row, tallCall } from "./syntax.js";
import { mapSlot, mapType } from "./types.js";

export function mapObject(place: Place, object: ObjectDeclaration): Mapped {
  const { settings, diagnostics } = place.file;
  const scope = new NameScope({ reserved: methodNames });
  const requests = object.fields.map(({ key, meta }) => ({
    meta,
    path: `${object.path}.${key}`,
    text: key,
    wanted: exportedName(key),
  }));
  const names = claimNames(scope, requests, diagnostics);
  const rows: Row[] = [];
  const slots = object.fields.map((field, i) => {
    const name = names[i] as string;
    const { type, codec } = mapSlot({ ...place, name: place.name + name }, field, (inner) =>
      call("zxField", quote(field.key), inner),
    );
    rows.push({ comment: comment(describe(field, settings)), cells: [name, type, ...tag(field)] });
    return field.dropInvalid ? `${codec}.dropInvalid()` : codec;
  });

  let codec = tallCall("zxObject", slots);
  if (object.checksProto) codec += ".checkingProto()";
  if (object.dropsProto) codec += ".droppingProto()";
  if (object.unknownKeys === "reject") codec += ".rejectingOthers()";
  else if (object.unknownKeys !== "strip") {
    const name = scope.claim("AdditionalProperties");
    const other = mapType(
      { ...place, name: `${place.name}Other`, holder: undefined },
      object.unknownKeys,
    );
    rows.push({ comment: [], cells: [name, `map[string]${other.type}`, '`json:"-"`'] });
    codec += call(".keepingOthers", other.codec);
  }
  return { type: structType(rows), codec };
}

/** For readers and other tools. The codecs do not use tags, which cannot spell every key. */
function tag({ key, optional, default: fallback }: Field): string[] {
  if (!/^[\w$.@:/#+-]+$/.test(key) || key === "-") return [];
  return [`\`json:"${key}${optional && fallback === undefined ? ",omitempty" : ""}"\``];
}
