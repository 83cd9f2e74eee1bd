import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { messageOf } from "@x/core";
import type { Loader, OnLoadArgs, OnLoadResult, Plugin, TransformFailure } from "esbuild";
import { decodeText, portablePath, SCRIPT } from "../files.js";
import type { Compilation } from "./bundle.js";
import { expandGlobs } from "./globs.js";
import { HOST, META } from "./host.js";
import type { Unknown } from "./placeholders.js";
import { compiler } from "./resolve.js";
import type { Project } from "./tsconfigs.js";

/** In a bundle, these must still tell each file where it is. */
export const ownLocation = {
  "import.meta": META,
  __filename: `${META}.filename`,
  __dirname: `${META}.dirname`,
};

/** What a bundler turns into an address, a constructor or a component, whatever the file is. */
const ASSET_QUERY = /[?&](url|inline|no-inline|worker|sharedworker|init|module)(&|=|$)/;

export function placeholderCode(unknown: Unknown): string {
  return `${HOST}.placeholder(${JSON.stringify(unknown)})`;
}

/** Reads the user's files in any marked encoding, and notes each as a dependency. */
export function readSources(compilation: Compilation, marksEnds: boolean): Plugin {
  return {
    name: "sources",
    setup(build) {
      build.onLoad({ filter: /./, namespace: "file" }, (request) => {
        compilation.session.dependencies.add(request.path);
        return readSource(request, compilation, marksEnds);
      });
    },
  };
}

/** How a file is read. Nothing, for an asset whose value depends on the application's build. */
function loaderOf({ path, suffix, with: { type } }: OnLoadArgs): Loader | undefined {
  const extension = extname(path).toLowerCase();
  if (type === "bytes") return "binary";
  if (type === "text" || /[?&]raw(&|=|$)/.test(suffix)) return "text";
  if (type === "file" || ASSET_QUERY.test(suffix)) return undefined;
  if (type === "json" || extension === ".json") return "json";
  if (extension === ".txt") return "text";
  if (extension === "") return "js";
  return SCRIPT.test(path) ? (extension.replace(/^\.[cm]?/, "") as Loader) : undefined;
}

async function readSource(
  request: OnLoadArgs,
  compilation: Compilation,
  marksEnds: boolean,
): Promise<OnLoadResult> {
  const { path, suffix } = request;
  const loader = loaderOf(request);
  if (!loader) {
    const name = portablePath(compilation.session.cwd, path) + suffix;
    const value = path.endsWith(".node")
      ? `${HOST}.require(${JSON.stringify(path)})`
      : placeholderCode({ kind: "asset", name });
    // In an ES package, a file that is named like a script cannot be CommonJS.
    return { contents: `${SCRIPT.test(path) ? "export default" : "module.exports ="} ${value};` };
  }
  const bytes = readFileSync(path);
  if (loader === "binary") return { contents: bytes, loader };
  if (loader === "text") return { contents: decodeText(bytes), loader };
  const failure = (text: string, line?: number, detail?: string): OnLoadResult => ({
    errors: [{ detail, text, location: { file: path, line } }],
  });
  let text: string;
  try {
    text = decodeText(bytes, { fatal: true });
  } catch {
    const line = decodeText(bytes).split("\ufffd")[0]?.split("\n").length;
    return failure("This line is not valid UTF-8.", line, "text-encoding");
  }
  if (loader === "json") return { contents: text, loader };

  const { tsconfigs, session } = compilation;
  const project = await tsconfigs.of(path);
  if (text.includes("import.meta.glob")) {
    try {
      text = await expandGlobs(text, path, project, session.dependencies);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxError)) throw thrown;
      return failure(messageOf(thrown), (thrown as { loc?: { line: number } }).loc?.line);
    }
  }
  // On the first line, so that line numbers stay true.
  const prelude = `const ${META} = ${HOST}.begin(${JSON.stringify(path)});`;
  const epilogue = marksEnds ? `\n;${HOST}.end(${JSON.stringify(path)});` : "";
  const contents = prelude + text.replace(/^#!/, "//") + epilogue;

  const hasDecorators = loader.startsWith("ts") && /(^|[\s(,])@\w/.test(text);
  return hasDecorators && project?.options.experimentalDecorators
    ? lowerDecorators({ contents, loader }, path, project)
    : { contents, loader };
}

/** esbuild would go by the nearest tsconfig.json, which may only refer to the file's own. */
async function lowerDecorators(
  { contents, loader }: { contents: string; loader: Loader },
  path: string,
  { options: { experimentalDecorators, useDefineForClassFields, target } }: Project,
): Promise<OnLoadResult> {
  const compilerOptions = { experimentalDecorators, useDefineForClassFields, target };
  try {
    const { code } = await compiler().transform(contents, {
      loader,
      jsx: "preserve",
      tsconfigRaw: JSON.stringify({ compilerOptions }),
      sourcefile: path,
      sourcemap: "inline",
      logLevel: "silent",
    });
    return { contents: code, loader };
  } catch (thrown) {
    return { errors: (thrown as TransformFailure).errors };
  }
}
