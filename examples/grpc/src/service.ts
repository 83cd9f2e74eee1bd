import { readFileSync } from "node:fs";
import { createBridge } from "@x/target-proto/runtime";
import * as schemas from "./stock.js";

const lock = readFileSync(new URL("../generated/proto/zodx.lock", import.meta.url), "utf8");

export const stockService = createBridge(schemas, { lock }).service(schemas.Stock);
