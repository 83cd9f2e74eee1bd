import { defineSuite, runSuites } from "@x/conformance";
import { expect, test } from "vitest";
import * as z from "zod";
import { cppDriver } from "./driver.js";

const suite = defineSuite("sabotage", {
  Intact: [z.object({ intact: z.int().min(1) }), { intact: 1 }, { intact: 0 }],
  Lenient: [z.object({ count: z.int().gt(7) }), { count: 8 }, { count: 7 }],
  Demanding: [z.object({ nick: z.string().max(3) }), { nick: "abc" }],
  Forgetful: [z.object({ kept: z.boolean(), lost: z.int().optional() }), { kept: true, lost: 1 }],
  WrongDefault: [z.object({ retries: z.int().default(41) }), {}],
  WrongPath: [z.object({ items: z.array(z.boolean()) }), { items: [true, 1] }],
});

const faults = [
  ["gt(7)", "gte(7)"],
  ["max_size(3)", "max_size(2)"],
  ['fields.optional("lost", self.lost)', "true"],
  ["retries = 41", "retries = 42"],
  ["context.failure.at_index(index);\n  }\n  return true;", "false;\n  }\n  return true;"],
];

test("the conformance run turns red for each fault that is put into generated code", async () => {
  const driver = cppDriver("broken", { compiler: "clang++" });
  const broken = (content) => faults.reduce((text, [from, to]) => text.replace(from, to), content);
  const target = {
    ...driver.target,
    generate(model, context) {
      const { files, diagnostics } = driver.target.generate(model, context);
      return { files: files.map((f) => ({ ...f, content: broken(f.content) })), diagnostics };
    },
  };
  const { cases, problems } = await runSuites({ ...driver, target }, [suite]);
  expect(Object.fromEntries(cases.map(({ name, status }) => [name, status]))).toEqual({
    Intact: "exact",
    Lenient: "failed",
    Demanding: "failed",
    Forgetful: "failed",
    WrongDefault: "failed",
    WrongPath: "failed",
  });
  expect(problems).toHaveLength(5);
});
