import type { Annotations, Declaration } from "@x/core";
import type { Output } from "./output.js";

/** The statements for the names that the module's code uses, so that it loads nothing else. */
export function importsFor(
  declarations: readonly Declaration[],
  { database, client }: Output,
): string[] {
  const owners = declarations.flatMap((each): Annotations[] =>
    each.kind === "object" ? [each, ...each.fields] : [each],
  );
  const metas = owners
    .filter(({ meta }) => meta)
    .map(({ meta }) => meta?.zod as Record<string, string>);
  const wordsIn = (...keys: string[]): Set<string> =>
    new Set(
      metas.flatMap((meta) =>
        keys.flatMap((key) => meta[key]?.match(/[\p{ID_Continue}$]+/gu) ?? []),
      ),
    );
  const used = wordsIn("code", "chain");
  // The Zod target imports `z` itself.
  used.delete("z");
  const own = database.imports.filter(({ name }) => name === undefined || used.has(name));
  const keyword = used.has("Prisma") ? "import" : wordsIn("type").has("Prisma") && "import type";
  const needsClient = keyword && !own.some(({ name }) => name === "Prisma");
  const from = JSON.stringify(client ?? "@prisma/client");
  return [
    ...(needsClient ? [`${keyword} { Prisma } from ${from};`] : []),
    ...new Set(own.map(({ statement }) => statement)),
  ];
}
