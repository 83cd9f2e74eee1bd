import { packageBuild } from "../../config/tsup.js";

export default packageBuild({
  entry: ["src/index.ts", "src/bin.ts"],
  dts: { entry: "src/index.ts" },
  shims: true,
});
