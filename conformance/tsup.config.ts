import { packageBuild } from "../config/tsup.js";

export default packageBuild({
  entry: { index: "src/index.ts", vitest: "src/vitest/index.ts", command: "src/command/main.ts" },
  shims: true,
});
