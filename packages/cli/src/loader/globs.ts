import { dirname, parse, posix, resolve } from "node:path";
import { ancestorsOf, portablePath, specifierOf, statOf, walk } from "../files.js";
import { type Node, rewrite } from "./syntax.js";
import { type Project, placesOf } from "./tsconfigs.js";

interface GlobOptions {
  readonly eager?: boolean;
  readonly import?: string;
  readonly query?: string | Record<string, string>;
  /** The older form of `query`. */
  readonly as?: string;
  readonly base?: string;
}

/** The folder that a path such as `/src/a.ts` starts from in a bundler. */
export function rootOf(folder: string): string {
  return ancestorsOf(folder).find((each) => statOf(resolve(each, "package.json"))) ?? folder;
}

/** Replaces each `import.meta.glob(…)` of a file with the imports that Vite makes of it. */
export async function expandGlobs(
  text: string,
  file: string,
  project: Project | undefined,
  dependencies: Set<string>,
): Promise<string> {
  const { default: picomatch } = await import("picomatch");
  const folder = dirname(file);
  const root = rootOf(folder);
  const imports: string[] = [];

  const find = (pattern: string, base: string): string[] => {
    const alias = project && !/^[./*]/.test(pattern) && placesOf(pattern, project)[0];
    const start = pattern.startsWith(".") ? base : root;
    const local = alias ? portablePath(start, alias) : posix.normalize(pattern.replace(/^\//, ""));
    const { base: fixed, glob } = picomatch.scan(local);
    const top = resolve(start, fixed);
    if (!glob) return statOf(top)?.isFile() ? [top] : [];
    const { files, folders } = walk(top, /\/|\*\*/.test(glob));
    for (const each of folders) dependencies.add(each);
    const matches = picomatch(glob);
    return files.filter((each) => matches(portablePath(top, each)));
  };

  const expand = (given: string | string[], options: GlobOptions = {}): string => {
    const patterns = [given].flat();
    const base = options.base?.startsWith("/")
      ? resolve(root, `.${options.base}`)
      : resolve(folder, options.base ?? ".");
    const wanted = patterns.filter((each) => !each.startsWith("!"));
    const unwanted = patterns.filter((each) => each.startsWith("!")).map((each) => each.slice(1));
    const excluded = new Set(unwanted.flatMap((each) => find(each, base)));
    const isExcluded = (path: string): boolean =>
      excluded.has(path) ||
      unwanted.some(
        (each) => each.startsWith("**") && picomatch(each)(portablePath(parse(path).root, path)),
      );
    const isRelative = options.base !== undefined || wanted.every((each) => each.startsWith("."));
    const asked = options.query ?? options.as ?? "";
    const query = (typeof asked === "string" ? asked : `${new URLSearchParams(asked)}`).replace(
      /^\??(?=.)/,
      "?",
    );
    const name = options.import ?? (options.as && "default");
    const member = name && name !== "*" ? `[${JSON.stringify(name)}]` : "";
    const paths = [...new Set(wanted.flatMap((each) => find(each, base)))].sort();
    const properties = paths
      .filter((path) => path !== file && !isExcluded(path))
      .map((path) => {
        const key = isRelative ? specifierOf(base, path) : `/${portablePath(root, path)}`;
        const specifier = JSON.stringify(specifierOf(folder, path) + query);
        let value = `() => import(${specifier}).then((module) => module${member})`;
        if (options.eager) {
          const variable = `__glob${imports.length}`;
          imports.push(`import * as ${variable} from ${specifier};`);
          value = variable + member;
        }
        return `${JSON.stringify(key)}: ${value}`;
      });
    return properties.join(", ");
  };

  const edited = await rewrite(
    text,
    (node, { source }) => {
      if (node.type !== "CallExpression" || source(node.callee) !== "import.meta.glob") return;
      const args = node.arguments.map((each) => literal(each as Node));
      const lines = source(node).replace(/[^\n]/g, "");
      return `Object.assign({${expand(...(args as Parameters<typeof expand>))}${lines}})`;
    },
    {
      sourceType: "module",
      plugins: [
        "decorators-legacy",
        ...(/tsx?$/i.test(file) ? (["typescript"] as const) : []),
        ...(/ts$/i.test(file) ? [] : (["jsx"] as const)),
      ],
    },
  );
  return `${edited}\n${imports.join("")}`;
}

function literal(node: Node): unknown {
  switch (node.type) {
    case "StringLiteral":
    case "BooleanLiteral":
    case "NumericLiteral":
      return node.value;
    case "TSAsExpression":
      return literal(node.expression);
    case "ArrayExpression":
      return node.elements.map((each) => literal(each as Node));
    case "ObjectExpression":
      return Object.fromEntries(
        node.properties.map((each) => {
          if (each.type !== "ObjectProperty") return refuse(node);
          const { key, value } = each;
          return [
            key.type === "Identifier" ? key.name : literal(key as Node),
            literal(value as Node),
          ];
        }),
      );
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : refuse(node);
    default:
      return refuse(node);
  }
}

/** With a `loc`, as the parser's own errors have. */
function refuse({ loc }: Node): never {
  const error = new SyntaxError("The arguments of import.meta.glob must be literals.");
  throw Object.assign(error, { loc: loc?.start });
}
