import { readFileSync } from "node:fs";
import { z } from "zod";
import { extendZod, Zod2Ast, Zod2XTranspilers } from "zodx/compat";
import { generate, readZod } from "zodx/core";
import { createBridge } from "zodx/target-proto/runtime";
import { ts } from "zodx/target-ts";
import { decode, encode } from "zodx/wire";
import { Order } from "./order.js";

const order: z.infer<typeof Order> = decode(Order, {
  mail: "ann@example.com",
  at: "2026-01-01T00:00:00Z",
});
// @ts-expect-error The result is typed.
decode(z.date(), "2026-01-01T00:00:00Z") satisfies string;

const lock = readFileSync("gen/proto/zodx.lock", "utf8");
const codec = createBridge({ Order }, { lock }).message(Order);
const sent: z.infer<typeof Order> = codec.decode(codec.encode(order));
// @ts-expect-error The result is typed.
codec.decode(codec.encode(order)) satisfies string;

extendZod(z);
const ast = new Zod2Ast().build(z.object({ id: z.string() }).zod2x("Visitor"));
const { model } = readZod([{ name: "order", exports: { Order } }]);

console.log(
  JSON.stringify({
    wire: encode(Order, order),
    proto: sent,
    compat: new Zod2XTranspilers.Zod2Ts().transpile(ast),
    core: JSON.stringify(generate(model, [ts()])),
  }),
);
