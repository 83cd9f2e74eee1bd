// The whole command on one small file, beside what Node takes to start and to load Zod.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROUNDS = 15;
const folder = fileURLToPath(new URL("../build/startup", import.meta.url));
const bin = fileURLToPath(new URL("../bin/zodx.js", import.meta.url));

const cases: Record<string, string[]> = {
  "Node alone": ["-e", ""],
  "Node, importing Zod": ["--input-type=module", "-e", 'import "zod"'],
  "`zodx generate order.ts --target ts`": [bin, "generate", "order.ts", "--target", "ts"],
  "`zodx generate order.ts --target cpp`": [bin, "generate", "order.ts", "--target", "cpp"],
};

function milliseconds(args: readonly string[]): number {
  rmSync(join(folder, "gen"), { recursive: true, force: true });
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return performance.now() - start;
}

mkdirSync(folder, { recursive: true });
writeFileSync(
  join(folder, "order.ts"),
  `import { z } from "zod";
export const Order = z.object({
  id: z.uuid(),
  status: z.enum(["open", "paid"]),
  items: z.array(z.object({ name: z.string().min(1), price: z.number() })),
});`,
);

// Taking turns spreads the machine's other work evenly over the cases.
const rounds = Array.from({ length: ROUNDS }, () => Object.values(cases).map(milliseconds));
const sorted = Object.keys(cases).map((_, i) =>
  rounds.map((round) => round[i] ?? 0).sort((a, b) => a - b),
);
const median = (times: readonly number[] = []): number => times[ROUNDS >> 1] ?? 0;

console.log(`\n| Start-up, ${ROUNDS} runs | Best | Median | To Node with Zod |\n|---|---|---|---|`);
for (const [i, name] of Object.keys(cases).entries()) {
  const times = sorted[i] ?? [];
  const ratio = (median(times) / median(sorted[1])).toFixed(2);
  console.log(
    `| ${name} | ${times[0]?.toFixed(0)} ms | ${median(times).toFixed(0)} ms | ${ratio} |`,
  );
}
