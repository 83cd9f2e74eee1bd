import { matchesName, suggest } from "@x/core";
import type { Database } from "./database.js";
import type { Problems } from "./problems.js";

/** The models and enums that match, with all that they refer to. Faults in the others are forgotten. */
export function choose(
  database: Database,
  names: readonly string[] | undefined,
  problems: Problems,
): Database {
  if (!names) return database;
  const { tables, enums } = database;
  const known = [...tables, ...enums].map(({ name }) => name);
  for (const name of names.filter((each) => !known.some((name) => matchesName(each, name)))) {
    const message = `"${name}" is not a model or an enum of the schema.${suggest(name, known)}`;
    problems.error("unknown-export", {}, message);
  }
  const byName = new Map(tables.map((table) => [table.name, table]));
  const chosen = new Set(known.filter((name) => names.some((each) => matchesName(each, name))));
  for (const name of chosen) {
    for (const { typeName } of byName.get(name)?.columns ?? []) chosen.add(typeName);
  }
  problems.forget(new Set(known.filter((name) => !chosen.has(name))));
  const isChosen = ({ name }: { name: string }): boolean => chosen.has(name);
  return { ...database, tables: tables.filter(isChosen), enums: enums.filter(isChosen) };
}
