// Usage: pnpm bench [codecs] [include]
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as mcp from "@modelcontextprotocol/sdk/types.js";
import { generate } from "@x/core";
import { cpp } from "@x/target-cpp";
import { compile, run, writeFiles } from "../test/toolchain.js";
import { orderList, schemas } from "./orders.js";

type Seconds = Record<"bare" | "nlohmann" | "simdjson" | "tree" | "dump" | "serialize", number>;

function freshFolder(name: string): string {
  const folder = fileURLToPath(new URL(`../build/bench/${name}`, import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

function printTable(title: string, [head = [], ...rows]: readonly string[][]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`### ${title}\n\n${lines.join("\n")}\n`);
}

async function codecs(): Promise<void> {
  const folder = freshFolder("codecs");
  for (const parser of ["nlohmann", "simdjson"] as const) {
    const namespace = `by_${parser}`;
    const { files } = generate(schemas, [cpp({ parser, namespace })], { module: "orders" });
    writeFiles(join(folder, namespace), files);
  }
  writeFileSync(join(folder, "main.cpp"), readFileSync(new URL("codecs.cpp", import.meta.url)));
  const program = await compile(folder, { libraries: ["nlohmann", "simdjson"], flags: "-O2" });

  const rows: string[][] = [];
  for (const [label, bytes] of Object.entries({ "10 KB": 1e4, "1 MB": 1e6, "10 MB": 1e7 })) {
    const [file, text] = [join(folder, `${bytes}.json`), orderList(bytes)];
    writeFileSync(file, text);
    const seconds: Seconds = JSON.parse(await run(program, [file]));
    const speed = (name: keyof Seconds): string =>
      `${Math.round(text.length / 1e6 / seconds[name])} MB/s`;
    const ratio = (name: keyof Seconds, baseline: keyof Seconds): string =>
      `${(seconds[baseline] / seconds[name]).toFixed(2)}x (${speed(name)})`;
    const decoding = (["nlohmann", "simdjson", "tree"] as const).map((name) => ratio(name, "bare"));
    rows.push([label, speed("bare"), ...decoding, ratio("serialize", "dump")]);
  }
  printTable("C++ codecs, against nlohmann (CPU time, g++ -O2, best of 9)", [
    [
      "Orders",
      "Bare `json::parse`",
      "`zodx::parse`, nlohmann",
      "`zodx::parse`, simdjson",
      "`json::parse`, then `get`",
      "`serialize`, against `to_json` and `dump`",
    ],
    ...rows,
  ]);
}

/** The CPU seconds that the compiler and its children take, as the shell reports them. */
async function compileSeconds(compiler: string, source: string): Promise<number> {
  const script = '"$0" -std=c++17 -O2 -c "$1" -o "$1.o" && times';
  const [, children = ""] = (await run("sh", ["-c", script, compiler, source])).split("\n");
  const parts = [...children.matchAll(/(\d+)m([\d.]+)s/g)];
  return parts.reduce(
    (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds),
    0,
  );
}

async function include(): Promise<void> {
  const folder = freshFolder("include");
  writeFiles(folder, [
    ...generate({ ...mcp }, [cpp({ split: true })], { module: "mcp" }).files,
    { path: "bare.cpp", content: "#include <nlohmann/json.hpp>\n" },
    { path: "split.cpp", content: '#include "cpp/mcp.hpp"\n' },
  ]);
  const rows: string[][] = [];
  for (const compiler of ["g++", "clang++"]) {
    let [bare, split] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let round = 0; round < 5; round++) {
      bare = Math.min(bare, await compileSeconds(compiler, join(folder, "bare.cpp")));
      split = Math.min(split, await compileSeconds(compiler, join(folder, "split.cpp")));
    }
    rows.push([
      compiler,
      `${bare.toFixed(2)} s`,
      `${split.toFixed(2)} s`,
      `${(split / bare).toFixed(2)}x`,
    ]);
  }
  printTable("Compiling a file that includes one header (CPU time, -O2, best of 5)", [
    ["Compiler", "nlohmann alone", "The split header of the MCP schemas", "Ratio"],
    ...rows,
  ]);
}

const asked = process.argv.slice(2);
for (const [name, measure] of Object.entries({ codecs, include })) {
  if (asked.length === 0 || asked.includes(name)) await measure();
}
