import type { TargetFactory } from "@x/core";
import { defineTarget } from "@x/kit";
import { generateProto } from "./generate.js";
import { optionSpecs, type ProtoOptions } from "./options.js";

export type { ProtoOptions };

/** Writes proto3 files, and a lock file that keeps their numbers from run to run. */
export const proto: TargetFactory<ProtoOptions> = defineTarget<ProtoOptions, typeof optionSpecs>(
  "proto",
  optionSpecs,
  generateProto,
  // It places the types itself, since its packages and its lock both have a say.
  { supports: ["cyclic-modules", "module-scoped-names", "zod-dialects"] },
);

export default proto;
