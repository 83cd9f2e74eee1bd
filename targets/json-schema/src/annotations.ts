import type { Annotations, Declaration, Diagnostic, Json, JsonObject, Model, Type } from "@x/core";
import { docLines } from "@x/kit";
import { TARGET } from "./options.js";
import { extend, type Schema, type Scope } from "./schema.js";

type Subject = Declaration | (Annotations & { readonly type?: Type });

/** The entries of `.meta()` that are carried over, and what each must be. */
const META: Readonly<Record<string, readonly [string, (value: Json) => boolean]>> = {
  title: ["a string", (value) => typeof value === "string"],
  examples: ["an array", Array.isArray],
  readOnly: ["true or false", (value) => typeof value === "boolean"],
  writeOnly: ["true or false", (value) => typeof value === "boolean"],
  [TARGET]: [
    "an object of keywords",
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  ],
};

export function annotate(schema: Schema, subject: Subject, scope: Scope): Schema {
  const { description, deprecated, meta = {} } = subject;
  const valid = (key: string): Json | undefined =>
    meta[key] !== undefined && META[key]?.[1](meta[key]) ? meta[key] : undefined;
  const prose = [description, typeof deprecated === "string" && `Deprecated: ${deprecated}`];
  const heading = {
    title: valid("title"),
    description:
      (scope.settings.includeComments && prose.filter(Boolean).join("\n\n")) || undefined,
    $comment: docLines(subject, { includeComments: false }).join(" ") || undefined,
  };
  const keywords = {
    ...heading,
    deprecated: deprecated === undefined ? undefined : true,
    examples: valid("examples"),
    readOnly: valid("readOnly"),
    writeOnly: valid("writeOnly"),
    ...(valid(TARGET) as JsonObject | undefined),
  };
  // The words for people come first.
  return { ...extend({}, heading, scope), ...extend(schema, keywords, scope) };
}

/** Warns of each entry that `annotate` leaves out, because it would make the schema invalid. */
export function checkMeta({ modules }: Model): Diagnostic[] {
  const check = ({ meta = {} }: Annotations, path: string): Diagnostic[] =>
    Object.entries(META)
      .filter(([key, [, fits]]) => meta[key] !== undefined && !fits(meta[key]))
      .map(([key, [expected]]) => ({
        code: "invalid-meta",
        severity: "warning",
        message: `The "${key}" in .meta() is left out, as it is not ${expected}.`,
        hint: `Make it ${expected}.`,
        path,
      }));
  return modules
    .flatMap(({ declarations }) => declarations)
    .flatMap((each) => [
      ...check(each, each.path),
      ...(each.kind === "object" ? each.fields : []).flatMap((field) =>
        check(field, `${each.path}.${field.key}`),
      ),
      ...(each.kind === "union" ? each.members : []).flatMap((member) => check(member, each.path)),
    ]);
}
