import { packageBuild, ZOD_SUBPATHS_HEADER } from "../../config/tsup.js";

export default packageBuild({ dts: { banner: ZOD_SUBPATHS_HEADER } });
