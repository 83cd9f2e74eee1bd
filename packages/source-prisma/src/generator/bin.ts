import helper from "@prisma/generator-helper";
import { runGenerator } from "./run.js";

helper.generatorHandler({
  onManifest: () => ({ prettyName: "Zod schemas", defaultOutput: "./generated/zod" }),
  onGenerate: runGenerator,
});
