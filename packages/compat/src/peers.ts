import { createRequire } from "node:module";

const load = createRequire(import.meta.url);

/** Loads an optional peer when `feature` first needs it, so that no other has to be installed. */
export function loadPeer<Exports>(name: string, feature: string): Exports {
  try {
    load.resolve(name);
  } catch (cause) {
    throw new Error(
      `${feature} needs ${name}, which is not installed. Install it the way you installed @x/compat.`,
      { cause },
    );
  }
  return load(name);
}
