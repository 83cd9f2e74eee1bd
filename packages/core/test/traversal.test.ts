import { mapTypes, someType, typesIn, visitTypes } from "@x/core";
import { describe, expect, it } from "vitest";
import { ref } from "./read.js";

const leaf = (name) => ({ kind: "parameter", name });
const slot = (type) => ({ type, optional: false });
const field = (key, type) => ({ key, ...slot(type) });

const object = {
  kind: "object",
  bases: [ref("a")],
  fields: [
    field("list", { kind: "array", item: leaf("b"), checks: [] }),
    field("set", { kind: "set", item: leaf("c"), checks: [] }),
    field("tuple", { kind: "tuple", items: [slot(leaf("d"))], rest: leaf("e") }),
    field("record", { kind: "record", key: leaf("f"), value: leaf("g") }),
    field("map", { kind: "map", key: leaf("h"), value: leaf("i"), checks: [], form: "pairs" }),
    field("wrapped", { kind: "catch", inner: { kind: "nullable", inner: leaf("j") }, value: null }),
    field("literal", { kind: "literal", value: 1, enum: ref("k") }),
    field("instance", { ...ref("l"), arguments: { T: leaf("m") } }),
  ],
  unknownKeys: leaf("n"),
};
const union = { kind: "union", members: ["a", "b"].map((label) => ({ label, type: leaf(label) })) };
const methods = [
  { name: "get", input: leaf("a"), output: leaf("b") },
  { name: "ping" },
  { name: "watch", output: leaf("c") },
];
const namesIn = (owner) => typesIn(owner).flatMap(({ name }) => name ?? []);

describe.each([
  ["an object", object, "abcdefghijklmn"],
  ["a union", union, "ab"],
  ["an alias", { kind: "alias", type: leaf("a") }, "a"],
  ["an enum", { kind: "enum", values: [{ value: "a" }] }, ""],
  ["a service", { name: "Service", methods }, "abc"],
])("the types of %s", (_, owner, names) => {
  it("are listed and visited in one order", () => {
    const visited = [];
    visitTypes(owner, (type) => visited.push(type));
    expect(typesIn(owner)).toEqual(visited);
    expect(namesIn(owner)).toEqual([...names]);
  });

  it("are searched up to the first match", () => {
    const all = typesIn(owner);
    for (const [i, wanted] of all.entries()) {
      const tested = [];
      expect(someType(owner, (type) => tested.push(type) > 0 && type === wanted)).toBe(true);
      expect(tested).toEqual(all.slice(0, i + 1));
    }
    expect(someType(owner, () => false)).toBe(false);
  });

  it("are each replaced, and the original is left alone", () => {
    const before = structuredClone(owner);
    for (const name of names) {
      const changed = mapTypes(owner, (type) =>
        type.name === name ? { ...type, name: "!" } : type,
      );
      expect(namesIn(changed)).toEqual([...names.replace(name, "!")]);
    }
    expect(owner).toEqual(before);
  });
});
