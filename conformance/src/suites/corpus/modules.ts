import { defineSuite, joinSuites, type Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";

/** Types that refer to those of other modules, some of them in folders. */
export function modules({ z }: Dialect): Suite {
  const Currency = z.enum(["EUR", "USD"]);
  const Code = z.string().regex(/^[A-Z]{3}$/);
  const Money = z.object({ amount: z.int64(), currency: Currency.default("EUR") });
  const Sold = z.object({ event: z.literal("sold"), price: Money });
  const Lost = z.object({ event: z.literal("lost"), code: Code });
  const Happening = z.discriminatedUnion("event", [Sold, Lost]);
  const Ledger = z.object({
    codes: z.array(Code),
    totals: z.partialRecord(Currency, Money),
    home: Currency.default("USD"),
    only: z.literal(Currency.enum.EUR).optional(),
    last: z.union([Money, Code, Happening]).nullable(),
  });

  const parts = joinSuites("modules", [
    defineSuite("shop/money", {
      Currency: [Currency, "EUR"],
      Code: [Code, "ABC", "abc"],
      Money: [Money, { amount: "1" }],
    }),
    defineSuite("shop/sales", {
      Sold: [Sold, { event: "sold", price: { amount: 1, currency: "USD" } }],
    }),
    defineSuite("stock-loss", { Lost: [Lost, { event: "lost", code: "ABC" }] }),
    defineSuite("ledger", {
      Happening: [
        Happening,
        { event: "sold", price: { amount: "2" } },
        { event: "lost", code: "abc" },
      ],
      Ledger: [
        Ledger,
        {
          codes: ["ABC"],
          totals: { EUR: { amount: "1" } },
          only: "EUR",
          last: { event: "lost", code: "ABC" },
        },
        { codes: [], totals: {}, last: "ABC" },
      ],
      PricedLoss: [Lost.and(Money), { event: "lost", code: "ABC", amount: "3" }],
    }),
  ]);

  return {
    ...parts,
    cases: parts.cases.map((each) => ({ ...each, feature: "modules" })),
  };
}
