import { join } from "node:path";
import { type Manager, type Requirement, requirements } from "./requirements.js";
import { run, succeeds } from "./run.js";

const installers: Readonly<Record<Manager, (packages: string[]) => string[][]>> = {
  "apt-get": (packages) => [
    ["update"],
    ["install", "--yes", "--no-install-recommends", ...packages],
  ],
  dnf: (packages) => [["install", "--assumeyes", ...packages]],
  pacman: (packages) => [["--sync", "--needed", "--noconfirm", ...packages]],
  brew: (packages) => [["install", ...packages]],
};

/** Installs the compilers and libraries that the tests need, or says how to and ends the script. */
export function ensureToolchain(): void {
  const vcpkg = process.env.VCPKG_ROOT;
  const findMissing = (): Requirement[] =>
    requirements.filter((each) => !(vcpkg && each.inVcpkg) && !each.isPresent());
  const missing = findMissing();
  if (missing.length > 0) {
    install(missing);
    const left = findMissing();
    if (left.length > 0) stop(`Still missing after the installation: ${namesOf(left)}.`);
  }
  if (!vcpkg) return;
  console.log("Installing the libraries in vcpkg.json through vcpkg.");
  run(join(vcpkg, "vcpkg"), ["install"]);
}

function install(missing: readonly Requirement[]): void {
  const manager = (Object.keys(installers) as Manager[]).find((name) =>
    succeeds(name, ["--version"]),
  );
  if (!manager) {
    stop(`The tests need ${namesOf(missing)}. No known package manager is here to install them.`);
  }
  const steps = installers[manager](
    missing.flatMap(({ packages }) => packages[manager].split(" ")),
  );
  const needsSudo = manager !== "brew" && process.getuid?.() !== 0;
  if (needsSudo && !succeeds("sudo", ["--non-interactive", "true"])) {
    const command = steps.map((args) => ["sudo", manager, ...args].join(" ")).join(" && ");
    stop(
      `The tests need ${namesOf(missing)}. Run this, then run npm test again:\n\n  ${command}\n`,
    );
  }
  console.log(`Installing ${namesOf(missing)} with ${manager}.`);
  for (const args of steps) {
    if (needsSudo) run("sudo", [manager, ...args]);
    else run(manager, args);
  }
}

function namesOf(list: readonly Requirement[]): string {
  return list.map(({ name }) => name).join(", ");
}

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}
