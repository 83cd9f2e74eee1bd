import { fuzz } from "../../../conformance/scripts/fuzz.js";
import driver from "./driver.js";

await fuzz({ drivers: [driver], seeds: 2, schemasPerSeed: 150 });
