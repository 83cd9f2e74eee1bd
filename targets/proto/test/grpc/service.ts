import { createRequire } from "node:module";
import { generate } from "@x/core";
import * as z from "zod";
import { proto } from "../../src/index.js";
import { createBridge } from "../../src/runtime/index.js";

const example = new URL("../../../../examples/grpc/package.json", import.meta.url);
export const grpc = createRequire(example)("@grpc/grpc-js");

const Note = z.object({
  text: z
    .string()
    .min(2)
    .refine((text) => {
      if (text === "refinement throws") throw new Error("secret of the refinement");
      return true;
    }),
});

const KINDS = { unary: undefined, server: "server", client: "client", bidi: "bidirectional" };
const Notes = {
  name: "Notes",
  methods: Object.entries(KINDS).map(([name, streaming]) => ({
    name,
    request: Note,
    response: Note,
    streaming,
  })),
};
const lock = generate({ Notes }, [proto()]).files[0].content;
export const service = createBridge({ Notes }, { lock }).service(Notes);

/** Each way to write a handler is served under a path of its own. */
export const pathOf = (kind, style) => `/${kind}/${encodeURIComponent(style)}`;
