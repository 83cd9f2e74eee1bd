import { z } from "zod";
import { defineConfig } from "zodx";
import { drizzle } from "zodx/source-drizzle";
import { ts } from "zodx/target-ts";

const columns = {
  "seats.holder": z.object({ name: z.string().min(2) }),
  "seats.extras": z.array(z.string()),
};

// @ts-expect-error The options are typed.
export const wrong = () => drizzle({ columns: { "seats.holder": "string" } });

export default defineConfig({
  inputs: [{ path: "tables.ts", source: drizzle({ columns }) }],
  targets: [ts()],
  out: "db",
});
