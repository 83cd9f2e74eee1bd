import { copyWith } from "./copy.js";
import type { Traits, Unenforced } from "./types.js";

/** Adds the traits of `extra` to those that `base` has. */
export function withTraits<Base extends Traits>(base: Base, extra: Traits): Base {
  const { unenforced, readonly, orUndefined } = extra;
  if (!unenforced?.length && !readonly && !orUndefined) return base;
  const changes: { -readonly [Key in keyof Traits]: Traits[Key] } = {};
  const known = base.unenforced ?? [];
  const added = unenforced?.filter((note) => !known.some(({ rule }) => rule === note.rule));
  if (added?.length) changes.unenforced = [...known, ...added];
  if (readonly) changes.readonly = readonly;
  if (orUndefined) changes.orUndefined = orUndefined;
  return copyWith<Traits>(base, changes) as Base;
}

export function unenforced<Base extends Traits>(
  base: Base,
  code: Unenforced["code"],
  rule: string,
): Base {
  return withTraits(base, { unenforced: [{ code, rule }] });
}
