import { safeDecode } from "@x/wire";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { generated, load, writeProject } from "./project.js";

function codecs(schemas, options = {}) {
  const directory = writeProject(generated(schemas, { codecs: true, ...options }));
  const [module, zodx] = load(directory, ["schemas", "zodx"]);
  return { ...module, zodx };
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

const Nest = z.lazy(() => z.record(z.string(), Nest));
const layers = [z.lazy(() => z.array(layers.at(-1)))];
for (let i = 0; i < 60; i++) layers.push(z.union([z.literal(i), layers[i]]));
const schemas = {
  Password: z.string().min(12),
  Serial: z.bigint().max(5n),
  Born: z.date().max(new Date(0)),
  Kind: z.discriminatedUnion("t", [z.object({ t: z.literal("a") }), z.object({ t: z.null() })]),
  Count: z.int(),
  Big: z.bigint(),
  Nest,
  Rows: z.array(z.object({})).max(2),
  Tags: z.set(z.int()).max(2),
  Table: z.map(z.string(), z.int()).max(2),
  Pairs: z.map(z.int(), z.int()).max(2),
  ...Object.fromEntries(layers.map((each, i) => [`Layer${i}`, each])),
};
const plain = codecs(schemas);

describe("an error", () => {
  it.each([
    ["Password", '"hunter2"', "hunter2", "a string of 7 characters"],
    ["Serial", '"4111111111"', "4111", "a string of 10 characters"],
    ["Born", '"1987-06-05T00:00:00Z"', "1987", "a string of 20 characters"],
    ["Kind", '{"t":"😀"}', "😀", "a string of 1 character"],
    ["Count", '{"token":hunter2}', "hunter2", "a syntax error"],
    ["Count", '["hunter2" 1]', "hunter2", "a syntax error at position 11"],
  ])("of %s on %s holds no text of the value", (name, text, secret, found) => {
    const error = errorOf(() => plain[`parse${name}`](text));
    expect(error.found).toBe(found);
    expect(`${error.stack}${JSON.stringify({ ...error })}`).not.toContain(secret);
  });

  it("of serialize holds none either", () => {
    const found = ["hunter2", 4111n, new Date(0)].map(
      (value) => errorOf(() => plain.serializeCount(value)).found,
    );
    expect(found).toEqual(["a string of 7 characters", "a bigint", "a date"]);
  });

  it("quotes 60 characters when the target or the caller asks", () => {
    const quoting = codecs({ Count: z.int() }, { quoteValues: true, inlineSupport: false });
    expect(errorOf(() => quoting.parseCount('"hunter2"')).found).toBe('"hunter2"');
    const long = JSON.stringify("😀".repeat(99));
    const { found } = errorOf(() => plain.parseCount(long, { quoteValues: true }));
    expect(found).toBe(`"${"😀".repeat(59)}…"`);
  });

  it("has a bounded path and message", () => {
    const text = `${`{"${"k".repeat(5000)}":`.repeat(200)}1${"}".repeat(200)}`;
    const { path, message } = errorOf(() => plain.parseNest(text));
    expect(path).toEqual(Array(200).fill(`${"k".repeat(99)}…`));
    expect(message.length).toBeLessThan(500);
    expect(message).toMatch(/expected an object, found 1$/);
  });
});

describe("a hostile document", () => {
  const unread = new Proxy({}, { getPrototypeOf: () => expect.fail("An item was read.") });

  it.each([
    ["rowsCodec", [unread, unread, unread]],
    ["tagsCodec", [1, 1, 1, 2, 3, "unread"]],
    ["tableCodec", { a: 1, b: 2, c: 3, d: "unread" }],
    ["pairsCodec", [[1, 1], [1, 2], [2, 2], [3, 3], "unread"]],
  ])("is refused by %s before the items past its size are built", (name, json) => {
    expect(errorOf(() => plain.zodx.decode(plain[name], json))).toMatchObject({
      path: [],
      expected: "a length of at most 2",
    });
  });

  it("has bigints of at most 10,000 digits, as in @x/wire", () => {
    const [most, more] = ["-".padEnd(10_001, "9"), "0".repeat(10_001)];
    expect(plain.parseBig(`"${most}"`)).toBe(safeDecode(z.bigint(), most).data);
    expect(errorOf(() => plain.parseBig(`"${more}"`)).found).toBe("a string of 10001 characters");
    expect(safeDecode(z.bigint(), more).success).toBe(false);
  });

  it("that fills the stack within the depth limit is refused", () => {
    const error = errorOf(() => plain.parseLayer60(`${"[".repeat(512)}${"]".repeat(512)}`));
    expect(error).toBeInstanceOf(plain.zodx.CodecError);
    expect(error.found).toContain("fill the stack");
  });
});
