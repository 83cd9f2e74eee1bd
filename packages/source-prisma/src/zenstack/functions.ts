/** The functions of `@@validate` that give a truth value, as JavaScript over their arguments. */
export const PREDICATES: Readonly<Record<string, Predicate>> = {
  regex: { arity: [2, 2], code: ([text, pattern]) => `new RegExp(${pattern}).test(${text})` },
  contains: search("includes"),
  startsWith: search("startsWith"),
  endsWith: search("endsWith"),
  isEmail: format("z.email()"),
  isUrl: format("z.url()"),
  isDateTime: format("z.iso.datetime()"),
  isDate: format("z.iso.date()"),
  isPhone: format("z.e164()"),
  isTime: formatWith("z.iso.time", (precision) => `precision: ${precision}`),
  isUuid: formatWith("z.uuid", (version) => `version: "v${version}"`),
  has: { arity: [2, 2], code: ([list, item]) => `${list}.includes(${item})` },
  hasSome: membership("some"),
  hasEvery: membership("every"),
  isEmpty: { arity: [1, 1], code: ([list]) => `${list}.length === 0` },
  // The forms of ZenStack 1 and 2.
  email: format("z.email()"),
  url: format("z.url()"),
  datetime: format("z.iso.datetime()"),
  length: {
    arity: [2, 3],
    code: ([value, min, max]) =>
      `(${lengthOf(value)} >= ${min}${max ? ` && ${lengthOf(value)} <= ${max}` : ""})`,
  },
};

interface Predicate {
  readonly arity: readonly [number, number];
  code(args: readonly string[]): string;
}

/** Counts code points, as `@length` does. */
export function lengthOf(value: string | undefined): string {
  return `[...${value}].length`;
}

function search(method: string): Predicate {
  return {
    arity: [2, 3],
    code: ([text, part, ignoresCase]) =>
      ignoresCase === "true"
        ? `${text}.toLowerCase().${method}(${part}.toLowerCase())`
        : `${text}.${method}(${part})`,
  };
}

function format(schema: string): Predicate {
  return { arity: [1, 1], code: ([text]) => `${schema}.safeParse(${text}).success` };
}

function formatWith(maker: string, option: (argument: string) => string): Predicate {
  return {
    arity: [1, 2],
    code: ([text, argument]) =>
      `${maker}(${argument ? `{ ${option(argument)} }` : ""}).safeParse(${text}).success`,
  };
}

function membership(method: string): Predicate {
  return {
    arity: [2, 2],
    code: ([list, items]) => `${items}.${method}((item) => ${list}?.includes(item))`,
  };
}
