import {
  Application,
  createGenericType,
  Domain,
  Infrastructure,
  useGenericType,
  Zod2XModel,
} from "@x/core";
import type { ZodType } from "zod";
import { type Case, type Suite, textOf } from "../../suite.js";
import type { Dialect } from "../dialect.js";

export function layers({ z }: Dialect): Suite {
  const T = createGenericType("T", z);
  const E = createGenericType("E", z);

  const Entities = Domain({ namespace: "ENTITIES", file: "entities" })(
    class extends Zod2XModel {
      Rank = z.enum(["admin", "member"]);
      Handle = z.string().min(2);
      Account = z.object({ handle: this.Handle, rank: this.Rank.default("member") });
      Page = z.object({ items: z.array(T).max(2), first: z.optional(T), total: z.int() });
      Outcome = z.discriminatedUnion("ok", [
        z.object({ ok: z.literal(true), value: T }),
        z.object({ ok: z.literal(false), error: E }),
      ]);
      Branch: ZodType = z.object({ leaf: T, twigs: z.lazy(() => z.array(this.Branch)) });
    },
  );
  const entities = new Entities();

  const UseCases = Application({ namespace: "USE_CASES", file: "use-cases" })(
    class extends Zod2XModel {
      Member = entities.Account;
      Nickname = entities.Handle;
      // The same name as a type of another layer.
      Account = entities.Account.omit({ handle: true }).extend({ id: z.int() });
      AccountPage = useGenericType(entities.Page, { T: entities.Account });
      DigitPage = useGenericType(entities.Page, { T: z.int().min(0).max(9) });
      WordPage = useGenericType(entities.Page, { T: z.string().trim().nullable() });
      RankTree = useGenericType(entities.Branch, { T: entities.Rank });
      Envelope = z.object({
        page: useGenericType(entities.Page, { T }),
        byName: z.record(z.string(), T),
      });
    },
  );
  const useCases = new UseCases();

  const Endpoints = Infrastructure({ namespace: "ENDPOINTS", file: "endpoints" })(
    class extends Zod2XModel {
      Guest = useCases.Member;
      Profile = z.object({ inner: entities.Account, outer: useCases.Account, rank: entities.Rank });
      Lookup = useGenericType(entities.Outcome, { T: useCases.AccountPage, E: entities.Handle });
      Mail = z.object({
        dates: useGenericType(useCases.Envelope, { T: z.date() }),
        short: useGenericType(entities.Page, { T: z.string().max(1) }),
        long: useGenericType(entities.Page, { T: z.string().min(2) }),
      });
    },
  );
  const endpoints = new Endpoints();

  const ann = { handle: "ann" };
  const page = (...items: unknown[]): object => ({ items, first: items[0], total: items.length });
  const at = "2024-01-01T01:00:00+01:00";

  return {
    name: "layers",
    modules: [{ name: "layers", exports: { entities, useCases, endpoints } }],
    cases: [
      ...casesOf("layers", "entities", entities, { Account: [ann, { handle: "a" }] }),
      ...casesOf("layers", "use-cases", useCases, {
        Member: [ann, { ...ann, rank: "owner" }],
        Nickname: ["ann", "a"],
        Account: [{ id: 1, ...ann }, ann],
      }),
      ...casesOf("layers", "endpoints", endpoints, {
        Guest: [{ ...ann, rank: "admin" }],
        Profile: [{ inner: ann, outer: { id: 1 }, rank: "admin" }],
      }),
      ...casesOf("generics", "use-cases", useCases, {
        AccountPage: [page(), page(ann), page(ann, { handle: "a" })],
        DigitPage: [page(0, 9), page(1, 10), page(1, 2, 3)],
        WordPage: [page(" a ", null), page(null), page()],
        RankTree: [{ leaf: "admin", twigs: [{ leaf: "member", twigs: [] }] }],
      }),
      ...casesOf("generics", "endpoints", endpoints, {
        Lookup: [
          { ok: true, value: page(ann) },
          { ok: false, error: "no" },
          { ok: false, error: "n" },
        ],
        Mail: [
          { dates: { page: page(at), byName: { a: at } }, short: page("a"), long: page("ab") },
          { dates: { page: page(), byName: {} }, short: page("ab"), long: page("a") },
        ],
      }),
    ],
  };
}

function casesOf<Layer>(
  feature: string,
  module: string,
  layer: Layer,
  samples: Partial<Record<keyof Layer, unknown[]>>,
): Case[] {
  return Object.entries(samples).map(([exported, values]) => ({
    name: `${module}.${exported}`,
    feature,
    module,
    exported,
    schema: layer[exported as keyof Layer],
    samples: (values as unknown[]).map(textOf),
  }));
}
