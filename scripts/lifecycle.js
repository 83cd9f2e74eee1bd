// What package managers run to make the all-in-one package. It is JavaScript, and imports no
// library up front, because `npm pack` runs it in a clone where nothing is installed yet.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

async function bundle() {
  const { register } = await import("tsx/esm/api");
  register();
  await import("./bundle.ts");
}

function installBuildTools() {
  execSync("npm run --silent setup -- --filter zodx --prod=false", {
    // The standard output of `npm pack` is the tarball's name, which scripts read.
    stdio: ["ignore", process.stderr, process.stderr],
    env: { ...process.env, npm_config_dry_run: "false", npm_config_json: "false" },
  });
}

function renameScript(from, to) {
  const manifest = readFileSync("package.json", "utf8");
  writeFileSync("package.json", manifest.replace(`"${from}":`, `"${to}":`));
}

const scripts = {
  // An install from a git URL runs this. So does a contributor's `pnpm install`, which has no use
  // for the bundle, and is known by the folder that pnpm has made.
  async prepare() {
    if (!existsSync("node_modules/.pnpm")) await bundle();
  },
  async prepack() {
    if (!existsSync("node_modules/tsup")) installBuildTools();
    await bundle();
    // npm takes a tarball's `prepare` for an install script, and asks the user to approve it.
    renameScript("prepare", "_prepare");
  },
  postpack() {
    renameScript("_prepare", "prepare");
  },
};

await scripts[process.argv[2]]();
