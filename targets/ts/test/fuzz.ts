import { fuzz } from "../../../conformance/scripts/fuzz.js";
import driver, { tsDriver } from "./driver.js";

const classes = tsDriver("ts-class", { outType: "class", enumType: "enum", keepKeys: false });

await fuzz({ drivers: [driver, classes], seeds: 5, schemasPerSeed: 200 });
