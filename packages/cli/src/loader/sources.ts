import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import type { Loader, OnLoadResult, Plugin } from "esbuild";
import { decodeText, SCRIPT } from "../files.js";
import type { Session } from "../session.js";
import { HOST } from "./packages.js";
import { tsconfigsOf } from "./tsconfigs.js";

const META = "__zodx_meta";

/** In a bundle, these must still tell each file where it is. */
export const ownLocation = {
  "import.meta": META,
  __filename: `${META}.filename`,
  __dirname: `${META}.dirname`,
};

/** Reads the user's files in any marked encoding, and notes each as a dependency. */
export function readSources({ dependencies }: Session): Plugin {
  const folders = new Set<string>();
  return {
    name: "sources",
    setup(build) {
      build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
        dependencies.add(path);
        if (SCRIPT.test(path) && !folders.has(dirname(path))) {
          folders.add(dirname(path));
          for (const tsconfig of tsconfigsOf(dirname(path))) dependencies.add(tsconfig);
        }
        return SCRIPT.test(path) || path.endsWith(".json") ? readSource(path) : undefined;
      });
    },
  };
}

function readSource(path: string): OnLoadResult {
  const bytes = readFileSync(path);
  let text: string;
  try {
    text = decodeText(bytes, { fatal: true });
  } catch {
    const line = decodeText(bytes).split("\ufffd")[0]?.split("\n").length;
    const location = { file: path, line };
    return {
      errors: [{ detail: "text-encoding", text: "This line is not valid UTF-8.", location }],
    };
  }
  const loader = extname(path)
    .toLowerCase()
    .replace(/^\.[cm]?/, "") as Loader;
  if (loader === "json") return { contents: text, loader };
  // On the first line, so that line numbers stay true.
  const prelude = `const ${META} = ${HOST}.begin(${JSON.stringify(path)});`;
  return { contents: prelude + text.replace(/^#!/, "//"), loader };
}
