// npm runs this when it installs from a git URL. So does a contributor's `pnpm install`, which has
// no use for the bundle, and is known by the folder that pnpm has made.
import { existsSync } from "node:fs";

if (!existsSync("node_modules/.pnpm")) {
  const { register } = await import("tsx/esm/api");
  register();
  await import("./bundle.ts");
}
