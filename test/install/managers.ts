import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../docs/project.js";
import { exec, writeFiles } from "../pack.js";

/** Not in the workspace, as they are large and only these tests use them. */
const dependencies = {
  node: "22.23.3",
  "npm-10": "npm:npm@10.9.11",
  "npm-12": "npm:npm@12.2.3",
  "pnpm-10": "npm:pnpm@10.34.10",
  "pnpm-12": "npm:pnpm@12.30.1",
  "yarn-1": "npm:yarn@1.22.22",
  "yarn-4": "npm:@yarnpkg/cli-dist@4.18.1",
};

/** For each folder to put on the PATH, its commands. All but npm 12 run on the tests' own Node. */
const commands = {
  "npm-10": { npm: "npm-10/bin/npm-cli.js" },
  "npm-12": { npm: "npm-12/bin/npm-cli.js", node: "node/bin/node" },
  "pnpm-10": { pnpm: "pnpm-10/bin/pnpm.cjs" },
  "pnpm-12": { pnpm: "pnpm-12/pnpm" },
  "yarn-1": { yarn: "yarn-1/bin/yarn.js" },
  "yarn-4": { yarn: "yarn-4/bin/yarn.js" },
};

const npm = { command: "npm", add: ["install"], exec: ["exec", "--no", "--"] };
const pnpm = { command: "pnpm", add: ["add"], exec: ["exec"] };
const yarn = { command: "yarn", add: ["add"], exec: ["run"] };
const yarn1 = {
  ...yarn,
  folder: "yarn-1",
  // Its cache is not safe to share between processes, and knows a tarball by its name alone.
  env: (registry, project) => ({
    YARN_REGISTRY: registry,
    YARN_CACHE_FOLDER: join(project, ".cache"),
  }),
};
const yarn4 = {
  ...yarn,
  folder: "yarn-4",
  registryKey: "npmRegistryServer",
  env: (registry) => ({
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    YARN_ENABLE_TELEMETRY: "0",
  }),
};

export const managers = {
  "npm 10": { ...npm, folder: "npm-10" },
  "npm 12": { ...npm, folder: "npm-12" },
  "pnpm 10": { ...pnpm, folder: "pnpm-10" },
  "pnpm 12": { ...pnpm, folder: "pnpm-12" },
  "Yarn 1": yarn1,
  "Yarn 4 with Plug'n'Play": yarn4,
  "Yarn 4 with node_modules": { ...yarn4, files: { ".yarnrc.yml": "nodeLinker: node-modules\n" } },
};

/** The folder that holds a manager's command. The first call on a machine downloads them all. */
export function commandFolder({ folder }) {
  const key = createHash("sha256").update(JSON.stringify([dependencies, commands]));
  const home = join(root, "node_modules/.cache", `managers-${key.digest("hex").slice(0, 8)}`);
  if (!existsSync(home)) download(home);
  return join(home, folder);
}

function download(home) {
  mkdirSync(dirname(home), { recursive: true });
  const draft = mkdtempSync(`${home}-`);
  try {
    // These two fetch or link their binaries in a script.
    const allowScripts = { node: true, pnpm: true };
    writeFiles(draft, { "package.json": JSON.stringify({ dependencies, allowScripts }) });
    exec(draft, "npm", "install");
    for (const [folder, files] of Object.entries(commands)) {
      mkdirSync(join(draft, folder));
      for (const [command, file] of Object.entries(files)) {
        symlinkSync(join("../node_modules", file), join(draft, folder, command));
      }
    }
    // Another test file may have been quicker.
    if (!existsSync(home)) renameSync(draft, home);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
