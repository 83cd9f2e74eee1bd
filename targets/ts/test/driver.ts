import { join } from "node:path";
import type { Driver } from "@x/conformance";
import { createLookup } from "@x/core";
import { checkOptions } from "@x/kit";
import { type TsOptions, ts } from "@x/target-ts";
import { Names } from "../src/names.js";
import { optionSpecs } from "../src/options.js";
import { load } from "./project.js";

/** Runs the generated `parse` and `serialize` functions in this process. */
export function tsDriver(name: string, given: TsOptions = {}): Driver {
  const options = { codecs: true, ...given };
  return {
    name,
    target: ts(options),
    build({ directory, model, types }) {
      const modules = model.modules.map((module) => module.name);
      const loaded = load(join(directory, "ts"), modules);
      const lookup = createLookup(model);
      const names = new Names(model, checkOptions("ts", optionSpecs, options));
      const codecs = new Map(
        types.map((type) => {
          const exports = loaded[modules.indexOf(type.module)];
          const { parse, serialize } = names.codec(lookup.declaration(type));
          return [type.id, { parse: exports[parse], serialize: exports[serialize] }];
        }),
      );
      return {
        answer({ type, json }) {
          const { parse, serialize } = codecs.get(type);
          let value: unknown;
          try {
            value = parse(json);
          } catch (error) {
            if (error.name !== "CodecError") throw error;
            return { ok: false, path: error.path, message: error.message };
          }
          return { ok: true, json: serialize(value) };
        },
      };
    },
  };
}

export default tsDriver("ts");
