import { createLookup, readZod } from "@x/core";
import { expect } from "vitest";

/** Reads modules that must be free of errors, and finds declarations by name. */
export function readModules(inputs, options?) {
  const { model, diagnostics } = readZod(inputs, options);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(JSON.parse(JSON.stringify(model))).toStrictEqual(model);
  const all = model.modules.flatMap((module) => module.declarations);
  return {
    model,
    diagnostics,
    lookup: createLookup(model),
    names: all.map(({ name }) => name),
    get: (name) => all.find((each) => each.name === name),
  };
}

export function read(exports, options?) {
  return readModules([{ name: "m", exports }], options);
}

export function errorsOf(exports) {
  const inputs = Array.isArray(exports) ? exports : [{ name: "m", exports }];
  return readZod(inputs).diagnostics.filter(({ severity }) => severity === "error");
}

export function ref(name, module = "m") {
  return { kind: "ref", module, name };
}
