import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Counts, type Scorecard, totalOf } from "../src/scorecard.js";
import { renderCensus } from "./census/table.js";
import { table } from "./markdown.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PAGE = join(ROOT, "docs/support.md");
export const CENSUS = join(ROOT, "conformance/census.json");

/** What stands between the names of a driver and a release of Zod in a scorecard. */
export const ON_ZOD = " on Zod ";

/** The scorecards that each target's tests have saved, by the target's folder. */
export function savedScorecards(): Map<string, Scorecard[]> {
  const targets = readdirSync(join(ROOT, "targets")).sort();
  return new Map(
    targets.map((target) => {
      const folder = join(ROOT, "targets", target, "test");
      const names = existsSync(folder) ? readdirSync(folder) : [];
      const files = names.filter((name) => /^scorecard.*\.json$/.test(name));
      const cards: Scorecard[] = files.map((name) =>
        JSON.parse(readFileSync(join(folder, name), "utf8")),
      );
      return [target, cards.sort((a, b) => (a.driver < b.driver ? -1 : 1))];
    }),
  );
}

/** The page, from the saved scorecards and the saved census. */
export function renderPage(): string {
  return `${renderMatrix([...savedScorecards().values()].flat())}
## Published packages

\`pnpm census\` installs each package with the Zod shown, generates Go from it untouched, builds that,
and runs it against the package's own schemas. [The census](conformance.md#the-census) has the method.

${renderCensus(JSON.parse(readFileSync(CENSUS, "utf8")))}
`;
}

export function renderMatrix(all: readonly Scorecard[]): string {
  const cards = all.filter(({ driver }) => !driver.includes(ON_ZOD));
  const features = [...new Set(cards.flatMap((card) => Object.keys(card.features)))];
  const failures = all.flatMap(({ driver, failed }) =>
    Object.entries(failed).map(([name, reason]) => [driver, `\`${name}\``, reason]),
  );
  return `# Support matrix

<!-- Generated from the targets' scorecards by \`pnpm --filter @x/conformance support\`. -->

How each target fares in the [conformance run](conformance.md) on the newest Zod. A cell gives the
cases that agree with Zod exactly, out of those run. The rest are **reported**, which means that zodx
warns of what is not enforced and all else agrees, unless the cell says that they failed. A dash
marks a feature that the driver does not run.

${table(
  ["Feature", ...cards.map(({ driver }) => driver)],
  [
    ...features.map((feature) => [feature, ...cards.map((card) => cell(card.features[feature]))]),
    ["**total**", ...cards.map((card) => cell(totalOf(card)))],
  ],
)}

## Earlier releases of Zod

The same corpus, made with an earlier Zod and judged by it. A case, or a part of one, is left out when
that release cannot express it. Each scorecard names those, and what they need.

${releaseTable(all)}

## What is compared

${table(
  ["Driver", "Compared with Zod"],
  cards.map(({ driver, compared }) => [driver, compared]),
)}

## Reported cases

The codes are explained under [diagnostics](diagnostics.md). MCP schemas are counted, not listed.

${table(["Cases", "Warning", "Drivers"], reportedRows(cards))}

## Known failures

${failures.length > 0 ? table(["Driver", "Case", "Reason"], failures) : "None."}
`;
}

function cell(counts: Counts | undefined): string {
  if (!counts) return "–";
  const { exact, reported, failed } = counts;
  return `${exact}/${exact + reported + failed}${failed > 0 ? `, ${failed} failed` : ""}`;
}

/** A row for each release, and a column for each driver that runs on any. */
function releaseTable(cards: readonly Scorecard[]): string {
  const runs = cards.flatMap((card) => {
    const [driver = "", release] = card.driver.split(ON_ZOD);
    return release === undefined ? [] : [{ driver, release, card }];
  });
  const drivers = [...new Set(runs.map(({ driver }) => driver))];
  const rows = [...new Set(runs.map(({ release }) => release))].sort().map((release) => {
    const own = runs.filter((run) => run.release === release);
    const totals = drivers.map((driver) => {
      const card = own.find((run) => run.driver === driver)?.card;
      return cell(card && totalOf(card));
    });
    return [release, ...totals, String(Object.keys(own[0]?.card.leftOut ?? {}).length)];
  });
  return table(["Zod", ...drivers, "Left out"], rows);
}

/** A row for each warning and set of drivers that cases have in common. */
function reportedRows(cards: readonly Scorecard[]): string[][] {
  const groups = new Map<string, string[]>();
  const names = new Set(cards.flatMap(({ reported }) => Object.keys(reported)));
  for (const name of [...names].filter((each) => !each.endsWith("Schema"))) {
    const codesOf = ({ reported }: Scorecard): string[] =>
      Object.hasOwn(reported, name) ? (reported[name] ?? "").split(", ") : [];
    for (const code of new Set(cards.flatMap(codesOf))) {
      const drivers = cards.filter((card) => codesOf(card).includes(code));
      const who =
        drivers.length === cards.length ? "all" : drivers.map(({ driver }) => driver).join(", ");
      const key = `\`${code}\`\n${who}`;
      groups.set(key, [...(groups.get(key) ?? []), name]);
    }
  }
  return [...groups.keys()]
    .sort()
    .map((key) => [groups.get(key)?.join(", ") ?? "", ...key.split("\n")]);
}
