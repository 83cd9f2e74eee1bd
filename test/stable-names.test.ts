import { generate, hasErrors, readZod } from "@x/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { cpp } from "../targets/cpp/src/index.js";
import { go } from "../targets/go/src/index.js";
import { jsonSchema } from "../targets/json-schema/src/index.js";
import { proto } from "../targets/proto/src/index.js";
import { ts } from "../targets/ts/src/index.js";
import { zod } from "../targets/zod/src/index.js";

// A project is a graph of plain nodes, which random edits add to. Every key and name is new, so
// there is no clash but that of an export `Foo` with an older `FooSchema`.

function seeded(seed) {
  let state = seed * 7919;
  const below = (n) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % n;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

function growingProject(seed) {
  const { below, pick } = seeded(seed);
  const [nodes, exports, modules] = [[], [], ["m"]];
  let count = 0;
  const word = () =>
    `${pick(["a", "k", "zz", "long"])}${"bcdfghjmnpqrstvw"[count % 16]}o${count++}`;
  const capital = () => word().replace(/^./, (first) => first.toUpperCase());
  const insert = (list, item) => list.splice(below(list.length + 1), 0, item);
  const member = () => ({ tag: word(), fields: [field(2)] });
  const fresh = (depth) => {
    const node = pick([
      () => ({ values: [word(), word()] }),
      () => ({ fields: [field(depth + 1)] }),
      () => ({ fields: [field(depth + 1)], id: capital() }),
      () => ({ members: [member(), member()] }),
    ])();
    nodes.push(node);
    return node;
  };
  const field = (depth = 0) => ({
    key: word(),
    isList: below(4) === 0,
    node: depth > 1 ? undefined : nodes.length > 0 && below(2) ? pick(nodes) : fresh(depth),
  });
  const addExport = (module, name = capital() + pick(["", "Schema"])) => {
    const node = { fields: [field(), field()] };
    nodes.push(node);
    insert(exports, { module, name, node });
  };
  const withFields = () =>
    nodes.flatMap((node) => node.members ?? [node]).filter((it) => it.fields);
  const edits = [
    () => insert(pick(withFields()).fields, field()),
    () => insert(pick(withFields()).fields, field()),
    () => insert(pick(nodes.filter((node) => node.members))?.members ?? [], member()),
    () => insert(pick(nodes.filter((node) => node.values))?.values ?? [], word()),
    () => Object.assign(pick(nodes.filter((node) => node.members)) ?? {}, { orNumber: true }),
    () => addExport(pick(modules)),
    () => addExport(modules[modules.push(word()) - 1]),
    () => insert(exports, { ...pick(exports), name: `${capital()}Alias`, isAlias: true }),
    () => {
      const name = pick(exports).name.replace(/Schema$/, "");
      if (!exports.some((each) => each.name === name)) addExport(pick(modules), name);
    },
  ];
  addExport("m");

  const inputs = () => {
    const schemas = new Map();
    const objectOf = ({ fields, tag }) => {
      const shape = tag ? { kind: z.literal(tag) } : {};
      for (const { key, node, isList } of fields) {
        const get = () =>
          !node ? z.string() : isList ? z.array(schemaOf(node)) : schemaOf(node).optional();
        Object.defineProperty(shape, key, { enumerable: true, configurable: true, get });
      }
      return z.object(shape);
    };
    const make = (node) => {
      if (node.values) return z.enum(node.values);
      if (node.members)
        return z.union([...node.members.map(objectOf), ...(node.orNumber ? [z.number()] : [])]);
      return node.id ? objectOf(node).meta({ id: node.id }) : objectOf(node);
    };
    const schemaOf = (node) => schemas.get(node) ?? schemas.set(node, make(node)).get(node);
    // A second name can only be written after the first.
    const ordered = exports.toSorted((a, b) => Number(!!a.isAlias) - Number(!!b.isAlias));
    return modules.map((name) => ({
      name,
      exports: Object.fromEntries(
        ordered
          .filter(({ module }) => module === name)
          .map((each) => [each.name, schemaOf(each.node)]),
      ),
    }));
  };
  return { inputs, edit: () => pick(edits)() };
}

const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

function exportsOf({ path, content }) {
  const both = (name) => [name, `value ${name}`];
  const passedOn = (list) =>
    list.split(",").flatMap((item) => {
      const name = /\w+$/.exec(item.trim())?.[0];
      return !name ? [] : /^\s*type /.test(item) ? name : both(name);
    });
  return [
    ...matches(content, /^export (?:interface|type) (\w+)/gm),
    ...matches(content, /^export (?:class|enum|const|function) (\w+)/gm).flatMap(both),
    ...matches(content, /^export \{([^}]*)\} from/gm).flatMap(passedOn),
    ...matches(content, /^export type \{([^}]*)\} from/gm).flatMap((list) =>
      matches(list, /(\w+)/g),
    ),
  ].map((name) => `${path} ${name}`);
}

/** For each target, the names that a program can use, with the file where that is part of one. */
const readers = [
  [ts(), exportsOf],
  [ts({ codecs: true, outType: "class", enumType: "enum" }), exportsOf],
  [zod(), exportsOf],
  [
    go(),
    ({ content }) => [
      ...matches(content, /^type ([A-Z]\w*)/gm),
      ...matches(content, /^\t([A-Z]\w*) +(?:\w+ )?= /gm),
    ],
  ],
  [
    cpp({ skipSerialize: true }),
    ({ content }) => matches(content, /^(?:struct|using|enum class) (\w+)/gm),
  ],
  [
    jsonSchema(),
    ({ path, content }) => Object.keys(JSON.parse(content).$defs).map((name) => `${path} ${name}`),
  ],
  [
    proto(),
    ({ path, content }) =>
      path.endsWith(".proto")
        ? matches(content, /^(?:message|enum) (\w+)/gm).map((name) => `${path} ${name}`)
        : [],
  ],
];

test.each(Array.from({ length: 12 }, (_, i) => i + 1))(
  "additions take no name away, with seed %i",
  (seed) => {
    const project = growingProject(seed);
    const last = readers.map(() => ({ files: [], names: [] }));
    for (let step = 0; step < 10; step++, project.edit()) {
      const read = readZod(project.inputs());
      expect(read.diagnostics.filter(({ code }) => code !== "name-taken")).toEqual([]);
      for (const [i, [target, namesIn]] of readers.entries()) {
        const previous = {
          list: () => last[i].files.map(({ path }) => path),
          read: (path) => last[i].files.find((file) => file.path === path)?.content,
        };
        const { files, diagnostics } = generate(read.model, [target], { previous });
        expect(hasErrors(diagnostics)).toBe(false);
        const names = files.flatMap(namesIn);
        expect(names).not.toEqual([]);
        const lost = last[i].names.filter((name) => !names.includes(name));
        expect(lost, `${target.name}, step ${step}`).toEqual([]);
        last[i] = { files, names };
      }
    }
  },
);
