import { defineConfig } from "@x/cli";
import { go } from "@x/target-go";

export default defineConfig({
  version: 1,
  inputs: [{ path: "schemas/common.ts", layer: 0 }, "schemas/order.ts", "schemas/layers.ts"],
  targets: ["ts", "cpp", "proto", go({ package: "shop" })],
  options: { ts: { codecs: true }, cpp: { namespace: "shop" }, proto: { packageName: "shop.v1" } },
  out: "generated",
  exact: true,
});
