import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { fromBinary, toBinary } from "@bufbuild/protobuf";
import type { Driver } from "@x/conformance";
import { createLookup } from "@x/core";
import { decode, encode } from "@x/wire";
import { holdsZodOutput, notesOf } from "../../../conformance/scripts/outputs.js";
import { proto } from "../src/index.js";
import { schemaCodec } from "../src/runtime/codec.js";
import { createBridge } from "../src/runtime/index.js";
import { lockedPlan } from "../src/runtime/locked-plan.js";
import { checkMembers, chosenMembers, namesOfMembers } from "./conformance-members.js";
import { compileAndLint, registryIn } from "./toolchain.js";

/**
 * Has protoc and buf judge the files, then sends each valid value through bytes and back. On the
 * way, another library reads and rewrites the bytes by protoc's descriptors, and drops what they lack.
 * It also shows which member of each oneof was sent.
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
    const plan = lockedPlan(model, lock.content);

    const tripOf = ({ module, name, schema }) => {
      const codec = bridge.json(module, name);
      const file = registry.getFile(paths[model.modules.findIndex((each) => each.name === module)]);
      // An inlined type, such as a named string, has no message.
      const message = file.messages.find((each) => each.name === name);
      const relay = (bytes) =>
        message
          ? toBinary(message, fromBinary(message, bytes, { readUnknownFields: false }))
          : bytes;
      const ref = { kind: "ref", module, name };
      const notes = notesOf(lookup.declaration(ref), lookup);
      const isOneWay = notes.some(({ code }) => code === "transform");
      const ofZod = schemaCodec(schema, plan.message(ref), { lookup: plan.lookup });
      const names = namesOfMembers(plan.message(ref), message);
      const hasMembers = message && holdsZodOutput(lookup.declaration(ref), lookup);
      const compareMembers = (value) => {
        const json = encode(schema, value);
        const chosen = chosenMembers(schema, ref, json, plan.lookup).map((each) => names.get(each));
        if (chosen.length === 0) return;
        // Without the schema, the runtime cannot know what a refinement would say.
        const sent = [ofZod.encode(value), ...(notes.length === 0 ? [codec.encode(json)] : [])];
        for (const bytes of sent) checkMembers(fromBinary(message, bytes), chosen, registry);
      };
      return (json) => {
        const value = decode(schema, json);
        if (hasMembers) compareMembers(value);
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

export default driver;
