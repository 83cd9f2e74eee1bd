import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature } from "./build.js";

export function strings(dialect: Dialect): Suite[] {
  const { z, needs, field, packed } = builders(dialect);
  const allStrings = feature("strings", {
    StringLengths: packed({
      exact: [z.string().length(2), "ab", "😀😀", "😀", "e\u0301", "\0\0", "abc"],
      nonempty: [z.string().nonempty(), "", " "],
      none: [z.string().max(0), "", "a"],
    }),
    Substrings: packed({
      starts: [z.string().startsWith("a.*"), "a.*b", "abb", "a."],
      ends: [z.string().endsWith("é$"), "café$", "é$\n", "$"],
      includes: [z.string().includes("\0😀"), "a\0😀b", "a😀"],
      after: [z.string().includes("x", { position: 2 }), "abx", "xab", "😀x"],
      empty: [z.string().startsWith("").endsWith("").includes(""), ""],
      lower: needs(".lowercase", () => [z.string().lowercase(), "abc 1", "aBc", "É"]),
      upper: needs(".uppercase", () => [z.string().uppercase(), "ABC 1", "AbC", "é"]),
    }),
    Trimming: packed({
      all: [
        z.string().trim(),
        "\t\n\v\f\r \u00a0\u1680\u2003\u2028\u2029\u202f\u205f\u3000\ufeffa b\ufeff ",
        "\u200ba\u0085",
        "\u180e",
      ],
      before: [z.string().trim().max(2), " ab ", " abc"],
      after: [z.string().max(2).trim(), " a", " ab"],
      piped: [z.string().trim().pipe(z.string().min(2)), " a ", " ab "],
    }),
    CaseMapping: packed({
      lower: [z.string().toLowerCase(), "AbC", "ÀÉ", "İ", "ΟΔΟΣ", "𐐀"],
      upper: [z.string().toUpperCase(), "aBc", "straße", "ǆ"],
      checked: [
        z
          .string()
          .trim()
          .toLowerCase()
          .regex(/^[a-z]+$/),
        " ABC ",
        "A1",
        "\u212a",
      ],
    }),
    Templates: packed({
      size: needs("z.templateLiteral", () => [
        z.templateLiteral([z.number(), z.enum(["px", "em"])]),
        "12px",
        "-1.5em",
        "px",
        "1e3px",
      ]),
      id: needs("z.templateLiteral", () => [
        z.templateLiteral(["user.", z.int()]),
        "user.1",
        "user.1.5",
        "userx1",
      ]),
      text: needs("z.templateLiteral", () => [
        z.templateLiteral(["<", z.string().min(1).max(3), ">"]),
        "<a>",
        "<>",
        "<a\nb>",
        "<abcd>",
      ]),
      mixed: needs("z.templateLiteral", () => [
        z.templateLiteral([z.boolean(), "/", z.literal("a").optional(), null]),
        "true/null",
        "false/anull",
        "no/null",
      ]),
    }),
    NamedSku: [z.string().min(3).startsWith("S").brand("Sku"), "S12", "S1", "X12", 1],
    LongText: field(z.string().regex(/^[a-z]+$/), "a".repeat(200_000), `${"a".repeat(200_000)}!`),
  });

  const patterns = feature("patterns", {
    PatternFlags: packed({
      ignoreCase: [z.string().regex(/^straße k$/i), "STRAßE K", "STRASSE K", "straße \u212a"],
      folded: [z.string().regex(/^k$/iu), "K", "\u212a", "x"],
      multiline: [z.string().regex(/^b$/m), "a\nb\nc", "a\u2028b", "a\rb", "ab"],
      dotAll: [z.string().regex(/^a.b$/s), "a\nb", "ab"],
      dot: [z.string().regex(/^a.b$/), "a\nb", "a\u2029b", "a😀b", "aéb"],
      unicode: [z.string().regex(/^.$/u), "😀", "ab"],
      units: [z.string().regex(/^..$/), "😀", "ab", "😀😀"],
      global: [z.string().regex(/b/g), "ab", "b", "a"],
      sticky: [z.string().regex(/b/y), "ba", "ab"],
    }),
    PatternParts: packed({
      anywhere: [z.string().regex(/\d{2,3}/), "a12b", "1a2", "١٢"],
      word: [z.string().regex(/\bcat\B/), "a cats", "a cat", "scats", "écats"],
      space: [z.string().regex(/^\s\S\w\W$/), "\u00a0a_é", "\u200ba_é", "\ufeffaé!"],
      property: [z.string().regex(/^\p{Lu}\p{Script=Greek}+$/u), "Éλφα", "éλ", "Ea"],
      negated: [z.string().regex(/^[^a-c\]\\-]+$/), "xyz", "x]", "x\\", "😀"],
      alternatives: [z.string().regex(/^a|b$/), "ax", "xb", "xax"],
      ahead: [z.string().regex(/^(?!.*\.\.)(?=.*[A-Z])[\w.]+$/), "A.b", "A..b", "a.b"],
      behind: [z.string().regex(/(?<!\$)\b\d+/), "a 12", "$12"],
      nested: [z.string().regex(/^(a+)+$/), "aaaa", "aaaaaaaaaaaab"],
      both: [z.string().regex(/a/).regex(/b/), "ab", "a", "b"],
      hostile: [z.string().regex(/^"\*\/\?\?\/`\$\{\n\)"\\$/), '"*/??/`${\n)"\\', '"*/'],
    }),
    Backreference: field(z.string().regex(/^(\w)\1$/), "aa", "ab", 1),
  });

  return [allStrings, patterns];
}
