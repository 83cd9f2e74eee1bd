import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { fromBinary, toBinary } from "@bufbuild/protobuf";
import type { Driver } from "@x/conformance";
import { createLookup, visitTypes } from "@x/core";
import { decode, encode } from "@x/wire";
import { proto } from "../src/index.js";
import { createBridge } from "../src/runtime/index.js";
import { compileAndLint, registryIn } from "./toolchain.js";

/**
 * Has protoc and buf judge the files, then sends each valid value through bytes and back. On the
 * way, another library reads and rewrites the bytes by protoc's descriptors, and drops what they lack.
 */
const driver: Driver = {
  name: "proto",
  target: proto(),
  validOnly: true,
  build({ directory, model, files, types }) {
    const [lock, ...protos] = files;
    const paths = protos.map(({ path }) => path.slice("proto/".length));
    compileAndLint(join(directory, "proto"), paths);
    const registry = registryIn(join(directory, "proto"));
    const bridge = createBridge(model, { lock: lock.content });
    const lookup = createLookup(model);

    const tripOf = ({ module, name, schema }) => {
      const codec = bridge.json(module, name);
      const file = registry.getFile(paths[model.modules.findIndex((each) => each.name === module)]);
      // An inlined type, such as a named string, has no message.
      const message = file.messages.find((each) => each.name === name);
      const relay = (bytes) =>
        message
          ? toBinary(message, fromBinary(message, bytes, { readUnknownFields: false }))
          : bytes;
      const isOneWay = hasTransform(lookup.declaration({ module, name }), lookup);
      return (json) => {
        const value = decode(schema, json);
        const readsBack = () => isDeepStrictEqual(decode(schema, encode(schema, value)), value);
        // What a transform returns cannot be sent, so then the input is, if it is in canonical form.
        const ofInput =
          isOneWay && !attempt(readsBack)
            ? (attempt(() => codec.encode(json)) ?? attempt(() => codec.encode(withoutProto(json))))
            : undefined;
        return codec.decode(relay(ofInput ?? codec.encode(encode(schema, value))));
      };
    };
    const trips = new Map(types.map((type) => [type.id, tripOf(type)]));
    return {
      answer({ type, json }) {
        try {
          return { ok: true, json: JSON.stringify(trips.get(type)(JSON.parse(json))) };
        } catch (error) {
          // Only the runtime's own errors have a cause. The fuzzer must not take them for @x/wire's.
          const message = (error.cause ? "In Protobuf: " : "") + error.message;
          return { ok: false, path: error.path, message };
        }
      },
    };
  },
};

/** Zod drops this key from objects, whatever it holds. */
function withoutProto(json) {
  return JSON.parse(JSON.stringify(json), (key, value) =>
    key === "__proto__" ? undefined : value,
  );
}

function attempt(make) {
  try {
    return make();
  } catch {
    return undefined;
  }
}

function hasTransform(root, lookup): boolean {
  const reached = new Set([root]);
  const notes = [];
  for (const declaration of reached) {
    notes.push(...(declaration.unenforced ?? []));
    visitTypes(declaration, (type) => {
      notes.push(...(type.unenforced ?? []));
      if (type.kind === "ref") reached.add(lookup.declaration(type));
    });
  }
  return notes.some(({ code }) => code === "transform");
}

export default driver;
