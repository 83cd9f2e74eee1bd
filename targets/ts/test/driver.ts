import { join } from "node:path";
import { types as kinds } from "node:util";
import type { Driver } from "@x/conformance";
import { createLookup } from "@x/core";
import { checkOptions } from "@x/kit";
import { type TsOptions, ts } from "@x/target-ts";
import { safeDecode } from "@x/wire";
import { holdsZodOutput } from "../../../conformance/scripts/outputs.js";
import { Names } from "../src/names.js";
import { optionSpecs } from "../src/options.js";
import { load } from "./project.js";

/** Runs the generated `parse` and `serialize` functions in this process. */
export function tsDriver(name: string, given: TsOptions = {}): Driver {
  const options = { codecs: true, ...given };
  const isLikeZod = given.keepKeys !== false;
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
          const takesZods = isLikeZod && holdsZodOutput(lookup.declaration(type), lookup);
          const schema = takesZods ? type.schema : undefined;
          return [type.id, { parse: exports[parse], serialize: exports[serialize], schema }];
        }),
      );
      return {
        answer({ type, json }) {
          const { parse, serialize, schema } = codecs.get(type);
          let value: unknown;
          try {
            value = parse(json);
          } catch (error) {
            if (error.name !== "CodecError") throw error;
            return { ok: false, path: error.path, message: error.message };
          }
          const zods = schema && safeDecode(schema, JSON.parse(json));
          const byHand = [copyOf(value), ...(zods?.success ? [zods.data] : [])];
          const built = byHand.map((each) => serialize(each));
          return { ok: true, json: serialize(value), built };
        },
      };
    },
  };
}

/** An equal value of plain objects, with its keys in another order. */
function copyOf(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  if (kinds.isSet(value)) return new Set([...value].map(copyOf));
  if (kinds.isMap(value)) return new Map([...value].map(copyOf));
  if (kinds.isDate(value)) return new Date(value.getTime());
  // A view into a larger buffer.
  if (kinds.isUint8Array(value)) return Buffer.from([0, ...value, 0]).subarray(1, -1);
  const entries = Object.entries(value).map(([key, item]) => [key, copyOf(item)]);
  return Object.fromEntries(entries.reverse());
}

export default tsDriver("ts");
