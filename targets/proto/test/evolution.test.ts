import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { bridged, folderWith, run } from "./support.js";
import { runTool } from "./toolchain.js";

// A schema is five lists of letters. A letter always stands for the same type and the same value, so
// bytes that are read under a wrong number show as a wrong value.
const LETTERS = [..."abcdefgh"];
const LISTS = ["outer", "inner", "values", "tagged", "untagged"];

const kinds = [
  (letter) => [z.string(), letter],
  (letter) => [z.int32(), letter.charCodeAt(0)],
  (letter) => [z.array(z.string()), [letter]],
  (letter) => [z.string().nullable(), letter],
];
const kindOf = (letter) => kinds[LETTERS.indexOf(letter) % kinds.length](letter);
const byLetter = (letters, make) => Object.fromEntries(letters.map((it) => [it, make(it)]));
const shapeOf = (letters) => byLetter(letters, (it) => kindOf(it)[0].optional());
const sampleOf = (letters) => byLetter(letters, (it) => kindOf(it)[1]);

function schemasOf({ outer, inner, values, tagged, untagged }) {
  const members = (letters, shape) =>
    z.union([...letters, "y", "z"].map((it) => z.object(shape(it))));
  return {
    Root: z.object({ ...shapeOf(outer), inner: z.object(shapeOf(inner)) }),
    Values: z.enum([...values, "z"]),
    Tagged: members(tagged, (it) => ({ tag: z.literal(it), text: z.string() })),
    // Every member starts with the same key, so labels depend on the order.
    Untagged: members(untagged, (it) => ({ id: z.string(), [it]: z.string() })),
  };
}

const samples = {
  values: (it) => ["Values", it],
  tagged: (it) => ["Tagged", { tag: it, text: it }],
  untagged: (it) => ["Untagged", { id: "i", [it]: it }],
};

const edit = fc.record({
  list: fc.constantFrom(...LISTS),
  action: fc.constantFrom("add", "remove", "reverse"),
  letter: fc.constantFrom(...LETTERS),
  at: fc.nat(8),
});
const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 8 }), {
  minLength: 3,
  maxLength: 6,
});

/** Adding moves a letter that is there, and brings back one that was removed. */
function versionsOf(edits) {
  const versions = [byLetter(LISTS, () => [..."abcd"])];
  for (const step of edits) {
    const next = { ...versions.at(-1) };
    for (const { list, action, letter, at } of step) {
      const others = next[list].filter((each) => each !== letter);
      const edited = {
        add: others.toSpliced(at, 0, letter),
        remove: others,
        reverse: next[list].toReversed(),
      };
      next[list] = edited[action];
    }
    versions.push(next);
  }
  return versions;
}

function expectReadable(writer, reader) {
  const send = (name, value) =>
    reader.bridge
      .message(reader.schemas[name])
      .decode(writer.bridge.message(writer.schemas[name]).encode(value));
  const shared = (list) => writer.lists[list].filter((it) => reader.lists[list].includes(it));
  const root = (lettersOf) => ({
    ...sampleOf(lettersOf("outer")),
    inner: sampleOf(lettersOf("inner")),
  });
  expect(
    send(
      "Root",
      root((list) => writer.lists[list]),
    ),
  ).toStrictEqual(root(shared));
  for (const [list, sample] of Object.entries(samples)) {
    for (const letter of writer.lists[list]) {
      const [name, value] = sample(letter);
      if (shared(list).includes(letter)) expect(send(name, value)).toEqual(value);
      else expect(() => send(name, value)).toThrow(z.ZodError);
    }
  }
}

test("bytes of each version are read correctly by every other", () => {
  const property = fc.property(steps, (edits) => {
    const history = [];
    for (const lists of versionsOf(edits)) {
      const schemas = schemasOf(lists);
      const version = { lists, schemas, ...bridged(schemas, {}, history.at(-1)?.files) };
      expect(version.problems).toEqual([]);
      for (const earlier of history) {
        expectReadable(earlier, version);
        expectReadable(version, earlier);
      }
      history.push(version);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

/** Throws if buf finds that `after` breaks the wire of `before`. */
function checkBreaking(before, after) {
  // A field that comes back takes its number out of `reserved`, which is the point of the lock.
  const config =
    "version: v2\nbreaking:\n  use: [WIRE]\n  except: [RESERVED_ENUM_NO_DELETE, RESERVED_MESSAGE_NO_DELETE]\n";
  const [old, now] = [before, after].map((files) => folderWith({ ...files, "buf.yaml": config }));
  runTool("buf", ["breaking", "--against", old], now);
}

test.each(fc.sample(steps, { seed: 5, numRuns: 3 }).map((edits) => [edits]))(
  "buf breaking agrees on sequence %#",
  (edits) => {
    let before: Record<string, string>;
    for (const lists of versionsOf(edits)) {
      // buf compares the names of types, and those of untagged members follow their labels.
      const { Untagged: _renamed, ...schemas } = schemasOf(lists);
      const { files } = run(schemas, {}, before);
      if (before) expect(() => checkBreaking(before, files)).not.toThrow();
      before = files;
    }
  },
);

test("buf breaking objects when the lock is ignored", () => {
  const before = run({ T: z.object(shapeOf([..."ab"])) }).files;
  const after = run({ T: z.object(shapeOf([..."ba"])) }, { fresh: true }, before).files;
  expect(() => checkBreaking(before, after)).toThrow("changed type");
});

const Card = () => z.object({ card: z.string() });
const shapes = {
  object: Card,
  union: () => z.union([Card(), z.object({ iban: z.string() })]),
  tuple: () => z.tuple([z.string()]),
};

test.each([
  ["object", "union", { card: "1" }],
  ["union", "object", { iban: "1" }],
  ["tuple", "object", ["1"]],
])("a field whose type changes from %s to %s takes a new number", (from, to, pay) => {
  const [before, after] = [from, to].map((shape) => {
    const Pay = shapes[shape]();
    return { Pay, Order: z.object({ pay: Pay.optional() }) };
  });
  const old = bridged(before);
  const { bridge, problems, files } = bridged(after, {}, old.files);
  expect(problems).toEqual(["proto-renumbered Pay", "proto-renumbered Order.pay"]);
  const bytes = old.bridge.message(before.Order).encode({ pay });
  expect(bridge.message(after.Order).decode(bytes)).toEqual({});
  expect(run(after, {}, files)).toMatchObject({ files, problems: [] });
});

test("constants in a oneof keep their meaning, however alike their names", () => {
  const constants = ["a", "A", true, "true", 1n];
  const [before, after] = [constants, constants.toReversed()].map((all) => ({
    T: z.union([...all.map((each) => z.literal(each)), z.array(z.int())]),
  }));
  const old = bridged(before);
  const { decode } = bridged(after, {}, old.files).bridge.message(after.T);
  const { encode } = old.bridge.message(before.T);
  expect(constants.map((each) => decode(encode(each)))).toEqual(constants);
});
