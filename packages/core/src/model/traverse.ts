import { copyWith } from "./copy.js";
import type { Body, Field, Member, Service } from "./declarations.js";
import type { RefType, Type } from "./types.js";

/** `step` is what leads to the type inside its parent type: `[]`, `[0]`, or nothing. */
type Replace = (type: Type, step: string) => Type;

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** `type` with the types directly inside it replaced. */
export function mapChildren(type: Type, replace: Replace): Type {
  switch (type.kind) {
    case "array":
    case "set": {
      const item = replace(type.item, "[]");
      return item === type.item ? type : copyWith(type, { item });
    }
    case "tuple": {
      const items = type.items.map((item, i) => ({ ...item, type: replace(item.type, `[${i}]`) }));
      return { ...type, items, ...(type.rest && { rest: replace(type.rest, "[]") }) };
    }
    case "record":
    case "map":
      return copyWith(type, { key: replace(type.key, "[key]"), value: replace(type.value, "[]") });
    case "nullable":
    case "catch":
      return copyWith(type, { inner: replace(type.inner, "") });
    case "literal":
      return type.enum ? { ...type, enum: replace(type.enum, "") as RefType } : type;
    case "ref":
      if (!type.arguments) return type;
      return { ...type, arguments: mapValues(type.arguments, (given) => replace(given, "")) };
    default:
      return type;
  }
}

/** A copy of `body` with the types directly inside it replaced. */
function mapBody(body: Body, replace: Replace): Body {
  switch (body.kind) {
    case "object": {
      const { bases, fields, unknownKeys } = body;
      const based =
        bases && copyWith(body, { bases: bases.map((base) => replace(base, "") as RefType) });
      return copyWith(based ?? body, {
        fields: fields.map((field) => mapPart(field, replace)),
        unknownKeys: typeof unknownKeys === "string" ? unknownKeys : replace(unknownKeys, "[]"),
      });
    }
    case "union":
      return copyWith(body, { members: body.members.map((member) => mapPart(member, replace)) });
    case "alias":
      return copyWith(body, { type: replace(body.type, "") });
    case "enum":
      return body;
  }
}

function mapPart<Part extends Field | Member>(part: Part, replace: Replace): Part {
  const type = replace(part.type, "");
  return type === part.type ? part : copyWith(part, { type } as Partial<Part>);
}

function mapService(service: Service, replace: Replace): Service {
  const methods = service.methods.map((method) => ({
    ...method,
    ...(method.input && { input: replace(method.input, "") }),
    ...(method.output && { output: replace(method.output, "") }),
  }));
  return { ...service, methods };
}

function fromLeaves(replace: (type: Type) => Type): Replace {
  const deep: Replace = (type) => replace(mapChildren(type, deep));
  return deep;
}

/** Rebuilds `type` from the leaves up. References are not followed. */
export function mapType(type: Type, replace: (type: Type) => Type): Type {
  return fromLeaves(replace)(type, "");
}

/** Rebuilds every type in a declaration or service. What stays the same may be shared with it. */
export function mapTypes<Owner extends Body | Service>(
  owner: Owner,
  replace: (type: Type) => Type,
): Owner {
  const deep = fromLeaves(replace);
  return ("methods" in owner ? mapService(owner, deep) : mapBody(owner, deep)) as Owner;
}
