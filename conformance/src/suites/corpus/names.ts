import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature, raw } from "./build.js";

const words = (text: string): string[] => text.split(" ");

const TEXTS = [
  '"',
  "'",
  `\`\${x}\``,
  "*/",
  "/*",
  "//",
  "a\nb",
  "a\r",
  "\\",
  "??/",
  ')"',
  "%s",
  "\0",
  "\u2028",
  "\u202e",
  "</script>",
  "é😀",
];
const ALL_TEXT = `${TEXTS.join(" ")} \\`;

/** By Zod. The early releases of Zod 4 refuse a second schema with one id. */
const spots = new WeakMap<object, unknown>();

export function names(dialect: Dialect): Suite[] {
  const { z, has, field, packed, keyed, sized } = builders(dialect);
  const point = z.object({ x: z.int() });
  const filled = z.string().default(ALL_TEXT);
  const Spot =
    (spots.get(z) as typeof point | undefined) ??
    (has(".meta") ? point.meta({ id: "Spot" }) : point);
  spots.set(z, Spot);
  const shadow = z.object({ text: z.string(), list: z.array(z.int()).optional() });

  const allNames = feature("names", {
    ReservedKeys: keyed(
      words(
        "namespace template operator new delete this int auto union register and not func go range map chan interface select package import message option reserved oneof function typeof await null true",
      ),
    ),
    MacroKeys: keyed(
      words(
        "NULL EOF errno assert stdin unix linux major minor min max TRUE DOMAIN NAN I INT_MAX SIGINT st_mtime _Bool __cplusplus",
      ),
    ),
    HelperKeys: keyed(
      words(
        "value json std zodx self other out in path key j v err data String MarshalJSON UnmarshalJSON to_json toJSON parse serialize HelperKeys helper_keys",
      ),
    ),
    AlikeKeys: keyed(
      words("ab aB Ab AB a_b a-b a.b a__b _ab ab_ ab2 ab_2 get_ab set_ab has_ab é e\u0301 ß ss"),
    ),
    SymbolKeys: keyed([
      "",
      " ",
      "-",
      "_",
      "__",
      "$",
      "@type",
      "0",
      "1",
      "-1",
      "a,omitempty",
      ...TEXTS,
    ]),
    // Zod finds these on `Object.prototype` when a document lacks them, so they cannot be optional.
    PrototypeKeys: keyed(words("constructor prototype toString valueOf hasOwnProperty")),
    HostileEnum: [
      z.enum([...TEXTS, ...words("a A a_ true null EOF 1 -1")]),
      ...TEXTS,
      "a",
      "A",
      "a_",
      "EOF",
      "1",
      "-1",
      1,
    ],
    HostileText: [
      z
        .object({
          literal: z.literal(ALL_TEXT).describe(ALL_TEXT),
          filled: has(".meta") ? filled.meta({ deprecated: true, title: ALL_TEXT }) : filled,
          checked: z.string().startsWith(ALL_TEXT, ALL_TEXT).optional(),
        })
        .describe(ALL_TEXT),
      { literal: ALL_TEXT },
      { literal: ALL_TEXT, checked: ALL_TEXT },
      { literal: ALL_TEXT, checked: "" },
    ],
    HostileTags: field(
      z.discriminatedUnion('"k\\', [
        z.object({ '"k\\': z.literal("a-b") }),
        z.object({ '"k\\': z.literal("a_b") }),
        z.object({ '"k\\': z.literal("") }),
      ]),
      { '"k\\': "a-b" },
      { '"k\\': "a_b" },
      { '"k\\': "" },
    ),
    Spot: [Spot, { x: 1 }],
    Journey: [
      z.object({ start: Spot.describe("start"), end: Spot.describe("end"), Spot: Spot.optional() }),
      { start: { x: 1 }, end: { x: 2 }, Spot: { x: 3 } },
    ],
    // Types named as those of the languages and their libraries.
    ...Object.fromEntries(
      words("String Error Date Record Value Timestamp FILE").map((name) => [
        name,
        [shadow.extend({}), { text: "a", list: [1] }] as const,
      ]),
    ),
    ShadowedBuiltIns: packed({
      at: [z.date(), "2024-01-01T00:00:00Z"],
      table: [z.record(z.string(), z.unknown()), { a: 1 }],
    }),
  });

  /** What only the text of a document shows. */
  const text = feature("text", {
    NumberText: packed({
      uint: [
        z.uint32(),
        ...raw(
          "7.0",
          "1e2",
          "1E+2",
          "100e-2",
          "15e-1",
          "-0",
          "-0.0",
          "0e99",
          "4294967295.0",
          "4.294967296e9",
          "1e-400",
          "1.0000000000000000001",
        ),
      ],
      int: [
        z.int(),
        ...raw(
          "9007199254740991.0",
          "9007199254740993",
          "9223372036854775808",
          "18446744073709551617",
          "1e400",
        ),
      ],
      number: [
        z.number(),
        ...raw(
          "9007199254740993",
          "18446744073709551615",
          "-9223372036854775809",
          "123456789012345678901234567890",
          "0.1000000000000000055511151231257827",
          "2.2250738585072011e-308",
          "1e400",
          "-1e400",
        ),
      ],
      bounded: [z.number().max(2 ** 53), ...raw("9007199254740993", "9007199254740994")],
      open: [z.unknown(), ...raw("[1.0,1e2,-0,9007199254740993,123456789012345678901234567890]")],
    }),
    StringText: packed({
      any: [
        z.string(),
        ...raw(
          String.raw`"\"\\\/\b\f\n\r\t\u0000\u001F\u00e9\uD83D\ude00"`,
          '"\u007f\u2028\uffff\u{10ffff}"',
        ),
      ],
      one: [z.string().length(1), ...raw(String.raw`"\ud83d\ude00"`, String.raw`"\u0041"`)],
      listed: [z.enum(["a/b", "c"]), ...raw(String.raw`"\u0061\/b"`)],
    }),
    KeyText: [
      z.strictObject({
        a: z.int(),
        b: z.object({ x: z.int().optional(), y: z.int().optional() }).optional(),
        c: z.array(z.int()).nullish(),
      }),
      ...raw(
        String.raw`{"\u0061":1}`,
        String.raw`{"a":1,"\u0061":2}`,
        '{"a":"bad","a":2}',
        '{"a":1,"a":"bad"}',
        '{"a":1,"b":{"x":1},"b":{"y":2}}',
        '{"a":1,"c":[1],"c":[2]}',
        '{"a":1,"c":[1],"c":null}',
        '{"a":1,"b":{"x":"bad"},"b":{}}',
        String.raw`{"a\u0000":1}`,
        '{"a":1,"__proto__":1}',
        ' \t\r\n{ "a" :\n1 , "c" : [ 1 , 2 ] }\n',
      ),
    ],
    RepeatedKeys: packed({
      record: [
        z.record(z.string(), z.int()),
        ...raw('{"a":1,"a":2}', '{"a":"bad","a":2}', '{"__proto__":"dropped","a":1}'),
      ],
      loose: [z.looseObject({}), ...raw('{"a":1,"a":{"b":1,"b":2}}', '{"__proto__":{"a":1}}')],
      open: [z.unknown(), ...raw('{"a":1,"a":2}', '{"__proto__":{"a":1}}')],
      map: [sized(z.map(z.string(), z.int()), "max", 1), ...raw('{"a":"bad","a":2}')],
      tagged: [
        z.discriminatedUnion("t", [
          z.object({ t: z.literal("a") }),
          z.object({ t: z.literal("b"), n: z.int() }),
        ]),
        ...raw('{"t":"a","n":1,"t":"b"}', '{"t":"x","t":"a"}', String.raw`{"\u0074":"\u0061"}`),
      ],
    }),
    MalformedText: [
      z.object({ v: z.array(z.number()).optional() }),
      {},
      ...raw(
        "",
        " ",
        "{",
        '{"v":[1',
        '{"v":[1,]}',
        '{"v":[],}',
        "{} x",
        "{}{}",
        "{v:[]}",
        '{"v":[01]}',
        '{"v":[1.]}',
        '{"v":[+1]}',
        '{"v":[NaN]}',
        '{"x":tru}',
        '{"x":[1 2]}',
        '{"x":"\n"}',
        String.raw`{"x":"\q"}`,
        "{/**/}",
      ),
    ],
  });

  return [allNames, text];
}
