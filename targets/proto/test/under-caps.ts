// Prints what becomes of hostile messages. errors.test.ts runs it with a small heap and stack.
import { generate } from "@x/core";
import * as z from "zod";
import { proto } from "../src/index.js";
import { createBridge } from "../src/runtime/index.js";

const optionalStrings = Object.fromEntries(
  Array.from({ length: 40 }, (_, i) => [`f${i}`, z.string().optional()]),
);
const Rows = z.object({ rows: z.array(z.object(optionalStrings)).max(100) });
const Unbounded = z.object({
  rows: z.array(z.object({ id: z.uuid(), name: z.string().min(1), at: z.date() })),
});
const Numbers = z.object({ numbers: z.array(z.int32()).max(100) });
const Link = z.object({
  get next() {
    return Link.optional();
  },
  at: z.date().optional(),
  ...optionalStrings,
});
const Tree = z.union([
  z.date(),
  z.array(z.lazy(() => Tree)).max(1),
  z.array(z.lazy(() => Tree).nullable()),
]);
const Open = z.object({ json: z.json() });
const schemas = { Rows, Unbounded, Numbers, Link, Tree, Open };
const { message } = createBridge(schemas, { lock: generate(schemas, [proto()]).files[0].content });

function outcome(attempt) {
  try {
    attempt();
    return "ok";
  } catch (error) {
    return error.issues?.[0].code ?? error.name;
  }
}

const SIZE = 4_000_000;
const flood = (schema, ...bytes) =>
  outcome(() => message(schema).decode(Buffer.alloc(SIZE, Buffer.from(bytes))));
const nest = (depth, wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf);
const links = (depth) => nest(depth, (next) => ({ next }), {});
const lists = (depth, leaf) => nest(depth, (inner) => [inner], leaf);
const trip = (schema, value) =>
  outcome(() => message(schema).decode(message(schema).encode(value)));
const trips = (depth) => [
  trip(Link, links(depth)),
  trip(Tree, lists(depth, new Date(0))),
  trip(Open, { json: lists(depth, 1) }),
];

/** Field 1, with a length of four bytes. */
function header(length) {
  const groups = [0, 7, 14, 21].map((shift) => ((length >> shift) & 127) | (shift < 21 ? 128 : 0));
  return Buffer.of(0x0a, ...groups);
}
const headers = Array.from({ length: 100_000 }, (_, i) => header(5 * i)).reverse();

console.log(
  JSON.stringify({
    rows: flood(Rows, 0x0a, 0),
    packed: outcome(() =>
      message(Numbers).decode(Buffer.concat([header(SIZE), Buffer.alloc(SIZE)])),
    ),
    badRows: flood(Unbounded, 0x0a, 0),
    unknownFields: flood(Numbers, 0x78, 0),
    deep: trips(200),
    nearTheLimit: trips(499),
    tooDeep: outcome(() => message(Link).decode(Buffer.concat(headers))),
    tooDeepToEncode: trip(Link, links(100_000)),
    groups: flood(Numbers, 0x7b),
  }),
);
