import { fuzz } from "../../../conformance/scripts/fuzz.js";
import { driverFor } from "./driver.js";

await fuzz({ drivers: ["2020-12", "07"].map(driverFor), seeds: 2, schemasPerSeed: 200 });
