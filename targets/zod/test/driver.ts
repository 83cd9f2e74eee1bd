import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { zod } from "@x/target-zod";
import { encode, safeDecode } from "@x/wire";
import { typeErrors, writeProject } from "./project.js";

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Closes the loop: Zod, the model, Zod source, and that source's verdicts and values. */
// Node 20's own goes wrong on Latin-1 hosts once it is optimised. The oracle avoids it too.
URL.canParse = (text, base) => URL.parse(text, base) !== null;

export default {
  name: "zod",
  target: zod({ language: "both" }),
  async build({ directory, files, types }) {
    // Runs of several test files may be under way at once.
    const run = basename(directory);
    // Beside a .ts file, TypeScript would not read the declarations.
    const isSource = ({ path }) => /(?<!\.d)\.ts$/.test(path);
    const sources = writeProject(`${run}-ts`, files.filter(isSource));
    const compiled = writeProject(
      `${run}-js`,
      files.filter((file) => !isSource(file)),
    );
    const paths = files
      .filter(({ path }) => path.endsWith(".ts"))
      .map((file) => join(isSource(file) ? sources : compiled, file.path));
    const errors = typeErrors(paths);
    if (errors.length > 0) throw new Error(`The output does not type-check:\n${errors.join("\n")}`);

    const schemas = new Map();
    for (const { id, module, name } of types) {
      const exports = await import(join(compiled, "zod", `${module}.js`));
      const schema = exports[`${name}Schema`];
      if (!schema) throw new Error(`${module} does not export ${name}Schema.`);
      schemas.set(id, schema);
    }
    return {
      close() {
        for (const folder of [sources, compiled]) rmSync(folder, { recursive: true });
      },
      answer({ type, json }) {
        const document = parse(json);
        if (document === undefined) return { ok: false };
        const schema = schemas.get(type);
        const { success, data, error } = safeDecode(schema, document);
        if (success) return { ok: true, json: JSON.stringify(encode(schema, data)) };
        const { path, message, keys = [] } = error.issues[0];
        return { ok: false, path: [...path, ...keys.slice(0, 1)], message };
      },
    };
  },
};
