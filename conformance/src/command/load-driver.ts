import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { register as registerCommonJs } from "tsx/cjs/api";
import { register } from "tsx/esm/api";
import type { Driver } from "../driver.js";

interface DriverModule {
  readonly default?: Partial<Driver> & DriverModule;
  readonly knownFailures?: Readonly<Record<string, string>>;
}

export async function loadDriver(
  file: string,
): Promise<{ driver: Driver; knownFailures: Readonly<Record<string, string>> }> {
  if (!existsSync(file)) throw new Error(`The driver ${file} does not exist.`);
  register();
  registerCommonJs();
  const loaded: DriverModule = await import(pathToFileURL(file).href).catch((cause) => {
    throw new Error(`The driver ${file} did not load: ${cause}`, { cause });
  });
  // In a CommonJS project, all of a module's exports arrive under `default`.
  const { default: driver, knownFailures = {} } = loaded.default?.default ? loaded.default : loaded;
  const needs = [
    typeof driver?.name !== "string" && "a name",
    typeof driver?.target?.generate !== "function" && "a target (call the factory)",
    typeof driver?.build !== "function" && "a build function",
  ].filter(Boolean);
  if (needs.length === 0) return { driver: driver as Driver, knownFailures };
  throw new Error(`The default export of ${file} is not a driver. It needs ${needs.join(", ")}.`);
}
