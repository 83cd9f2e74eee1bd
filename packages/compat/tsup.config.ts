import { packageBuild } from "../../config/tsup.js";

// The shims give the CommonJS build an import.meta.url, from which peers are found.
export default packageBuild({ shims: true });
