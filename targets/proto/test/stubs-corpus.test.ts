import { corpus } from "@x/conformance";
import { readZod } from "@x/core";
import { expect, test } from "vitest";
import { compileStubs } from "./stub-compilers.js";
import { run } from "./support.js";

const { files, problems } = run(readZod(corpus.modules).model);

test.each(["cpp", "java", "go", "python"] as const)(
  "the stubs of the whole corpus compile in %s",
  async (language) => {
    expect(problems.filter((each) => each.startsWith("proto-stubs"))).toEqual([]);
    await compileStubs(language, files);
  },
);
