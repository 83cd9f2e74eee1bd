export type ValidatorKey = "string" | "number" | "bigint" | "date";

export type Parameter = "number" | "bigint" | "string" | "date" | "regular expression" | "function";

interface Validator {
  /** The argument that comes before the message. */
  readonly takes?: Parameter;
  /** The keys that its options have beside the message. */
  readonly options?: readonly string[];
  /** It changes the value in a way that only JavaScript can follow. */
  readonly rewrites?: true;
}

export const KEY_OF_SCALAR: Readonly<Record<string, ValidatorKey>> = {
  String: "string",
  Int: "number",
  Float: "number",
  BigInt: "bigint",
  DateTime: "date",
};

function each(names: string, validator: Validator): Record<string, Validator> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, validator]));
}

const everywhere: Record<string, Validator> = {
  refine: { takes: "function", options: ["path", "params", "when"] },
  transform: { takes: "function", rewrites: true },
  describe: { takes: "string" },
};

const signs = each("positive negative nonpositive nonnegative", {});

/** Zod's methods, by the key of the annotation. */
export const VALIDATORS: Readonly<Record<ValidatorKey, Readonly<Record<string, Validator>>>> = {
  string: {
    ...each("min max length", { takes: "number" }),
    ...each("startsWith endsWith", { takes: "string" }),
    ...each(
      `nonempty email emoji guid uuidv4 uuidv6 uuidv7 nanoid cuid cuid2 ulid xid ksuid base64
      base64url e164 ipv4 ipv6 cidrv4 cidrv6 date duration lowercase uppercase trim toLowerCase
      toUpperCase`,
      {},
    ),
    ...each("uuid ip cidr", { options: ["version"] }),
    regex: { takes: "regular expression" },
    includes: { takes: "string", options: ["position"] },
    url: { options: ["protocol", "hostname", "normalize"] },
    jwt: { options: ["alg"] },
    datetime: { options: ["offset", "local", "precision"] },
    time: { options: ["precision"] },
    normalize: { rewrites: true },
    ...everywhere,
  },
  number: {
    ...each("gt gte min lt lte max multipleOf step", { takes: "number" }),
    ...each("int finite safe", {}),
    ...signs,
    ...everywhere,
  },
  bigint: {
    ...each("gt gte min lt lte max multipleOf", { takes: "bigint" }),
    ...signs,
    ...everywhere,
  },
  date: { ...each("min max", { takes: "date" }), ...everywhere },
};
