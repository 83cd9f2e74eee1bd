import { defineConfig } from "@x/cli";

export default defineConfig({
  inputs: ["order.ts"],
  targets: ["ts", "cpp", "proto", "go", "json-schema", "zod"],
  options: {
    ts: { codecs: true },
    cpp: { namespace: "shop" },
    proto: { packageName: "shop.v1" },
    go: { package: "shop" },
  },
});
