// Times one generator on one model, in a process of its own so that the memory is its own too.
import { generate } from "@x/core";
import { cpp } from "@x/target-cpp";
import * as z from "zod";
import { models } from "./models.js";

export interface Measurement {
  /** Milliseconds of each run, the first included. */
  readonly times: readonly number[];
  readonly megabytes: number;
}

type Prepare = (schemas: Record<string, z.ZodType>) => Promise<() => unknown>;

const generators: Readonly<Record<string, Prepare>> = {
  zodx: async (schemas) => () => {
    const { files, diagnostics } = generate(schemas, [cpp()]);
    if (files.length === 0) throw new Error(JSON.stringify(diagnostics));
  },
  async quicktype(schemas) {
    const { InputData, JSONSchemaInput, quicktype } = await import("quicktype-core");
    const schema = JSON.stringify(
      z.toJSONSchema(z.object(schemas), { target: "draft-7", reused: "ref" }),
    );
    return async () => {
      const [input, inputData] = [new JSONSchemaInput(undefined), new InputData()];
      await input.addSource({ name: "Root", schema });
      inputData.addInput(input);
      await quicktype({ inputData, lang: "c++" });
    };
  },
};

const [generator = "", model = "", size, runs] = process.argv.slice(2);
const times: number[] = [];
let megabytes = 0;
for (let i = 0; i < Number(runs); i++) {
  // Fresh schemas each time, so that nothing is remembered from the run before.
  const run = await (generators[generator] as Prepare)(
    models[model as keyof typeof models](Number(size)),
  );
  const start = performance.now();
  await run();
  times.push(performance.now() - start);
  megabytes ||= process.resourceUsage().maxRSS / 1024;
}
console.log(JSON.stringify({ times, megabytes } satisfies Measurement));
