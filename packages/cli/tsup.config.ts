import { embeddedEsbuild } from "../../config/esbuild.js";
import { packageBuild } from "../../config/tsup.js";

export default packageBuild({
  // bin.js loads main.js by its path.
  entry: { index: "src/index.ts", bin: "src/bin.ts", main: "src/command/main.ts" },
  dts: { entry: "src/index.ts" },
  shims: true,
  esbuildPlugins: [embeddedEsbuild],
});
