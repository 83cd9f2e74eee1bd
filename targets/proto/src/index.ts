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
  { supports: ["zod-dialects"] },
);

export default proto;
