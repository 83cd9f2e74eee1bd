import { packageBuild } from "../../config/tsup.js";

export default packageBuild({ entry: { index: "src/index.ts", runtime: "src/runtime/index.ts" } });
