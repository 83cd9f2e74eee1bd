/** Makes ordinary objects, whose hidden classes in V8 are kept apart from those of `{}`. */
function Plain(): void {}
Plain.prototype = Object.prototype;

/**
 * `{ ...base, ...changes }`, for copies made once per type or field. V8 stops sharing hidden classes
 * among objects that grow from `{}` once they have some 1,500 different first keys, as the shapes
 * of a large model do. Every later read of such a copy is then many times slower.
 */
export function copyWith<Base extends object>(base: Base, changes: Partial<Base>): Base {
  return Object.assign(new (Plain as unknown as new () => object)(), base, changes);
}
