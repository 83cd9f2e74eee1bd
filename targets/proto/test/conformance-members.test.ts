import { defineSuite, runSuites } from "@x/conformance";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { MemberChooser } from "../src/runtime/members.js";
import driver from "./driver.js";

test("the driver fails a value that comes back whole but was sent as another member", async () => {
  const choose = vi.spyOn(MemberChooser.prototype, "choose");
  choose.mockImplementation(({ fields }) => fields[0]);
  onTestFinished(() => choose.mockRestore());
  const union = z.union([z.object({ n: z.int().multipleOf(2) }), z.object({ n: z.int() })]);
  const list = z.array(union);
  const suite = defineSuite("members", {
    Even: [z.object({ list }), { list: [{ n: 2 }] }],
    Odd: [z.object({ list }), { list: [{ n: 3 }] }],
  });
  const { cases } = await runSuites(driver, [suite], { changes: 0 });
  expect(cases.map(({ status }) => status)).toEqual(["exact", "failed"]);
  expect(cases[1].failures[0].problem).toMatch(/Zod chooses \w+#2, but \w+#1 was sent/);
});
