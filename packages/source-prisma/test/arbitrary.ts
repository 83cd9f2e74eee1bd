/** Seeded values in the shape of a generated schema. Many break its refinements, and are refused. */
export function valuesOf(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 16) % limit;
  };
  const pick = (items) => items[below(items.length)];
  const texts = { email: () => `u${below(5)}@example.com`, datetime: () => "2024-05-06T07:08:09Z" };

  const make = (schema, depth) => {
    const { def } = schema._zod;
    switch (def.type) {
      case "lazy":
        return make(schema._zod.innerType, depth);
      case "pipe":
        return make(def.in, depth);
      case "optional":
        return make(def.innerType, depth);
      case "nullable":
        return below(5) === 0 ? null : make(def.innerType, depth);
      case "union":
        return make(pick(def.options), depth);
      case "array":
        return Array.from({ length: depth > 5 ? 0 : below(3) }, () => make(def.element, depth + 1));
      case "record":
        return { key: "value" };
      case "object": {
        const keys = Object.keys(def.shape);
        const extra = depth > 4 ? [] : [pick(keys), ...(below(3) === 0 ? [pick(keys)] : [])];
        const chosen = keys.filter((k) => !def.shape[k]._zod.optin || extra.includes(k));
        return Object.fromEntries(chosen.map((key) => [key, make(def.shape[key], depth + 1)]));
      }
      case "enum":
      case "literal":
        return pick([...schema._zod.values]);
      case "string":
        return texts[def.format]?.() ?? pick(["ab", "post", "12.5", "DbNull"]);
      case "number":
        return pick([-1, 0, 1, 2, 3, 1.5]);
      case "bigint":
        return BigInt(below(9));
      case "boolean":
        return below(4) > 0;
      case "date":
        return new Date(1.7e12);
      case "null":
        return null;
      default:
        return new Uint8Array([1]);
    }
  };
  return (schema) => make(schema, 0);
}
