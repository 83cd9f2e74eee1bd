import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Generates from 100 related models, then type-checks and loads the output.

const MODELS = 100;
const home = fileURLToPath(new URL("..", import.meta.url));
const project = join(home, "build/bench");

/** Each model points to the one before it and to its parent in a tree, so all form one cycle. */
function modelText(i: number): string {
  const parentOf = (child: number): number => Math.floor((child - 1) / 3);
  const others = Array.from({ length: MODELS }, (_, other) => other);
  const pointer = (name: string, to: number): string[] => [
    `${name}Id Int?`,
    `${name} Model${to}? @relation("${name}${i}", fields: [${name}Id], references: [id])`,
  ];
  const lines = [
    "id Int @id @default(autoincrement())",
    "key String @unique @default(uuid())",
    "name String /// @zod.string.min(1).max(80)",
    "note String?",
    "state State @default(OPEN)",
    "amount Decimal",
    "data Json?",
    "createdAt DateTime @default(now())",
    ...(i > 0 ? [...pointer("previous", i - 1), ...pointer("parent", parentOf(i))] : []),
    ...(i + 1 < MODELS ? [`next Model${i + 1}[] @relation("previous${i + 1}")`] : []),
    ...others
      .filter((other) => other > 0 && parentOf(other) === i)
      .map((child) => `children${child} Model${child}[] @relation("parent${child}")`),
  ];
  return `model Model${i} {\n${lines.join("\n")}\n}`;
}

interface Usage {
  readonly wall: number;
  readonly cpu: number;
  readonly megabytes: number;
}

function measure(...args: string[]): Usage {
  const usageFile = join(project, "usage.json");
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync("node", ["--require", "./usage.cjs", ...args], {
    cwd: project,
    encoding: "utf8",
    // Generating needs no engine, and nothing from the network.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false", CHECKPOINT_DISABLE: "1" },
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(readFileSync(usageFile, "utf8"));
  return {
    wall: (performance.now() - started) / 1000,
    cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
  };
}

rmSync(project, { recursive: true, force: true });
mkdirSync(project, { recursive: true });
writeFileSync(
  join(project, "usage.cjs"),
  'process.on("exit", () => require("fs").writeFileSync("usage.json", JSON.stringify(process.resourceUsage())));',
);
writeFileSync(
  join(project, "schema.prisma"),
  [
    'datasource db {\nprovider = "postgresql"\n}',
    'generator client {\nprovider = "prisma-client"\noutput = "./client"\n}',
    "enum State {\nOPEN\nCLOSED\n}",
    ...Array.from({ length: MODELS }, (_, i) => modelText(i)),
  ].join("\n"),
);

const zodx = [join(home, "../cli/bin/zodx.js"), "generate", "schema.prisma", "--target", "zod"];
const tsc = [
  join(home, "../../node_modules/typescript/bin/tsc"),
  ..."--noEmit --strict --skipLibCheck --allowImportingTsExtensions".split(" "),
  ..."--target es2022 --module nodenext --types node".split(" "),
];
const modelsOnly = ["--set", "prisma.createInputTypes=false", "--set", "zod.language=js"];
const steps: [name: string, limit: string, args: string[]][] = [
  [
    "`prisma generate`, its own client",
    "",
    [join(home, "node_modules/prisma/build/index.js"), "generate"],
  ],
  ["`zodx generate`, everything", "5 s, 1024 MB", [...zodx, "--out", "gen"]],
  ["`zodx generate`, models alone", "", [...zodx, "--out", "models", ...modelsOnly]],
  [
    "`tsc` on all of the output",
    "60 s",
    [...tsc, "gen/zod/schema.ts", "gen/zod/schema-operations.ts"],
  ],
  ["Importing the models alone", "", ["models/zod/schema.js"]],
];

console.log(
  `| ${MODELS} Prisma models | Wall, s | CPU, s | Peak, MB | Goal |\n|---|---|---|---|---|`,
);
for (const [name, limit, args] of steps) {
  const { wall, cpu, megabytes } = measure(...args);
  console.log(
    `| ${name} | ${wall.toFixed(1)} | ${cpu.toFixed(1)} | ${megabytes.toFixed(0)} | ${limit} |`,
  );
}
