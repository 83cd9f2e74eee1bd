import type * as Zod3 from "zod/v3";
import type { Zod } from "./dialect.js";

const FLOAT32_MAX = 3.4028234663852886e38;
/** Methods of a Zod 3 string that Zod 4 has as constructors. 3.23 lacks the last two. */
const FORMATS = [
  ...(["email", "url", "emoji", "uuid", "nanoid", "cuid", "cuid2", "ulid", "base64"] as const),
  ...(["base64url", "jwt"] as const),
];

/**
 * Zod 4's constructors, each making the schema that a user of Zod 3 would write in its place. The
 * schemas are plain Zod 3, with Zod 3's methods and meaning. What has no counterpart is missing.
 */
export function overZod3(z: typeof Zod3): Zod {
  type Schema = Zod3.ZodTypeAny;
  const int = (): Zod3.ZodNumber => z.number().int();
  const formats = FORMATS.filter((name) => name in z.string()).map((name) => [
    name,
    (options: never) => z.string()[name](options),
  ]);
  return {
    ...z,
    ...Object.fromEntries(formats),
    int,
    int32: () =>
      int()
        .min(-(2 ** 31))
        .max(2 ** 31 - 1),
    uint32: () =>
      int()
        .min(0)
        .max(2 ** 32 - 1),
    float32: () => z.number().min(-FLOAT32_MAX).max(FLOAT32_MAX),
    float64: () => z.number().finite(),
    int64: () =>
      z
        .bigint()
        .min(-(2n ** 63n))
        .max(2n ** 63n - 1n),
    uint64: () =>
      z
        .bigint()
        .min(0n)
        .max(2n ** 64n - 1n),
    guid: () => z.string().uuid(),
    ipv4: () => z.string().ip({ version: "v4" }),
    ipv6: () => z.string().ip({ version: "v6" }),
    cidrv4: () => z.string().cidr({ version: "v4" }),
    cidrv6: () => z.string().cidr({ version: "v6" }),
    iso: {
      date: () => z.string().date(),
      time: (options: never) => z.string().time(options),
      datetime: (options: never) => z.string().datetime(options),
      duration: () => z.string().duration(),
    },
    looseObject: (shape: Zod3.ZodRawShape) => z.object(shape).passthrough(),
    partialRecord: z.record,
    tuple: (items: [], rest?: Schema) => (rest ? z.tuple(items).rest(rest) : z.tuple(items)),
    enum: (values: [string] | Zod3.EnumLike) =>
      Array.isArray(values) ? z.enum(values) : z.nativeEnum(values),
    literal(values: Zod3.Primitive | Zod3.Primitive[]): Schema {
      if (!Array.isArray(values)) return z.literal(values);
      if (values.length === 1) return z.literal(values[0]);
      if (values.every((value) => typeof value === "string")) return z.enum(values as [string]);
      return z.union(values.map((value): Schema => z.literal(value)) as [Schema, Schema]);
    },
    json(): Schema {
      const json: Schema = z.lazy(() =>
        z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(json), z.record(json)]),
      );
      return json;
    },
  };
}
