import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { SUBJECTS, type Subject } from "./census/packages.js";
import { type Measurement, type Row, renderCensus } from "./census/table.js";
import { CENSUS, PAGE, ROOT, renderPage } from "./matrix.js";

const USAGE = `Usage: pnpm census [options]

Installs published packages, generates Go from their schemas, and runs it against their own Zod.

  --package NAME   only this package; may be repeated
  --folder DIR     install here, or use what is installed here, and keep it
  --all-targets    also generate for every other target, and build the output
  --save           write the table to docs/support.md

Exit status: 0 all builds and agrees, 1 something does not, 2 wrong usage.`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readFlags(): {
  package?: string[];
  folder?: string;
  "all-targets"?: boolean;
  save?: boolean;
  help?: boolean;
} {
  const flag = { type: "boolean" } as const;
  try {
    return parseArgs({
      options: {
        package: { type: "string", multiple: true },
        folder: { type: "string" },
        "all-targets": flag,
        save: flag,
        help: flag,
      },
    }).values;
  } catch (thrown) {
    refuse((thrown as Error).message);
  }
}

function install({ name, version, zod }: Subject, folder: string): void {
  const has = (dependency: string, wanted: string): boolean => {
    const file = join(folder, "node_modules", dependency, "package.json");
    return existsSync(file) && JSON.parse(readFileSync(file, "utf8")).version === wanted;
  };
  if (has(name, version) && has("zod", zod)) return;
  mkdirSync(folder, { recursive: true });
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true, "type": "module" }\n');
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund", "-E"];
  execFileSync(
    "npm",
    ["install", ...flags, "--loglevel=error", `${name}@${version}`, `zod@${zod}`],
    {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    },
  );
}

/** In a process of its own, since copies of Zod share their registry and their settings. */
async function measure(
  subject: Subject,
  folder: string,
  allTargets: boolean,
): Promise<Measurement> {
  const request = JSON.stringify({ input: subject.input ?? subject.name, folder, allTargets });
  // From this folder, the workspace's packages resolve to their builds.
  const child = fork(new URL("census/measure.ts", import.meta.url), [request], {
    cwd: join(ROOT, "conformance"),
  });
  let result: Measurement | undefined;
  child.on("message", (message) => {
    result = message as Measurement;
  });
  const [status, signal] = await once(child, "close");
  return result ?? { problems: [`The measurement ended with ${signal ?? `status ${status}`}.`] };
}

const flags = readFlags();
if (flags.help) {
  console.log(USAGE);
  process.exit(0);
}
const names = SUBJECTS.map(({ name }) => name);
const unknown = flags.package?.find((name) => !names.includes(name));
if (unknown) refuse(`There is no package "${unknown}". Choose from ${names.join(", ")}.`);
if (flags.save && flags.package) refuse("--save needs every package.");

const root = resolve(flags.folder ?? mkdtempSync(join(tmpdir(), "zodx-census-")));
const rows: Row[] = [];
try {
  for (const subject of SUBJECTS.filter(({ name }) => flags.package?.includes(name) ?? true)) {
    const { name, version, zod } = subject;
    console.error(`${name} ${version}, on Zod ${zod}`);
    const folder = join(root, basename(name));
    install(subject, folder);
    const { problems, ...measured } = await measure(subject, folder, !!flags["all-targets"]);
    for (const problem of problems) console.error(problem.replace(/^/gm, "  "));
    if (problems.length > 0) process.exitCode = 1;
    rows.push({ name, version, zod, ...measured });
  }
} finally {
  if (flags.folder === undefined) rmSync(root, { recursive: true, force: true });
}
console.log(renderCensus(rows));
if (flags.save) {
  writeFileSync(CENSUS, `${JSON.stringify(rows, null, 2)}\n`);
  writeFileSync(PAGE, renderPage());
}
