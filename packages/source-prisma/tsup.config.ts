import { packageBuild } from "../../config/tsup.js";

export default packageBuild({
  entry: { index: "src/index.ts", bin: "src/generator/bin.ts" },
  dts: { entry: "src/index.ts" },
  shims: true,
});
