import { API_VERSION, type SourceFactory } from "@x/core";
import { checkOptions } from "@x/kit";
import { optionSpecs, type PrismaOptions } from "./options.js";
import { readSchema } from "./read.js";

export type { PrismaOptions };

const factory: SourceFactory<PrismaOptions> = (options = {}) => {
  checkOptions("prisma", optionSpecs, options);
  return {
    name: "prisma",
    apiVersion: API_VERSION,
    origin: { factory, options },
    read: (files, context) => readSchema(files, options, context),
  };
};

/** Reads `.prisma` and `.zmodel` files. Options given here win over those in the schema. */
export const prisma: SourceFactory<PrismaOptions> = Object.assign(factory, {
  options: optionSpecs,
});

export default prisma;
