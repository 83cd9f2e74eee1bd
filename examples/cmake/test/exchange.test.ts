import { cpSync, existsSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { attempt, exec, scratchFolder, writeFiles } from "../../../test/pack.js";

const example = fileURLToPath(new URL("..", import.meta.url));

function copyOfExample() {
  const project = scratchFolder();
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  for (const name of ["CMakeLists.txt", "package.json", "client.ts", "pricer.cpp", "schemas"]) {
    cpSync(join(example, name), join(project, name), { recursive: true });
  }
  symlinkSync(join(example, "node_modules"), join(project, "node_modules"));
  return project;
}

test("the programs exchange messages, and one build follows a change to an imported file", () => {
  const project = copyOfExample();
  const build = () => exec(project, "cmake", "--build", "build");
  const replies = () =>
    exec(project, process.execPath, "--import", "tsx", "client.ts").trim().split("\n");
  const until = "until 2026-03-02T09:00:00.000Z";

  exec(
    project,
    "cmake",
    "-S",
    ".",
    "-B",
    "build",
    "-G",
    "Ninja",
    "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror",
  );
  build();
  expect(replies()).toEqual([
    `1350 cents, ${until}`,
    `900 cents, ${until}`,
    expect.stringMatching(/^refused: .*items\[0\]\.quantity.*100/),
  ]);
  expect(build()).toContain("no work to do");

  const built = statSync(join(project, "build/pricer")).mtimeMs;
  writeFiles(project, { "schemas/limits.ts": "export const MAX_QUANTITY = 10 * 10;" });
  expect(build()).toContain("Re-running CMake");
  expect(statSync(join(project, "build/pricer")).mtimeMs).toBe(built);

  writeFiles(project, { "schemas/limits.ts": "export const MAX_QUANTITY = 200;" });
  build();
  expect(replies()[2]).toBe(`67500 cents, ${until}`);
});

test.each(["Ninja", "Unix Makefiles"])(
  "%s follows a config's folder, and outlives a broken schema",
  (generator) => {
    const project = copyOfExample();
    const header = join(project, "build/zodx/all/cpp/extra.hpp");
    const build = () => attempt(project, "cmake", "--build", "build");
    writeFiles(project, {
      "zodx.config.ts":
        'export default { inputs: ["schemas"], options: { cpp: { standard: 11 } } };',
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
      project(headers NONE)
      include(node_modules/@x/cli/cmake/zodx.cmake)
      zodx_generate(all_headers CONFIG zodx.config.ts OUT zodx/all LINK)
      get_target_property(features all_headers INTERFACE_COMPILE_FEATURES)
      message(STATUS "\${features}")`,
    });
    expect(exec(project, "cmake", "-S", ".", "-B", "build", "-G", generator)).toContain(
      "cxx_std_11",
    );

    writeFiles(project, { "schemas/extra.ts": "export const = ;" });
    const broken = build();
    expect(broken.status).not.toBe(0);
    expect(broken.output).toContain("schemas/extra.ts:1: Syntax error");

    writeFiles(project, {
      "schemas/extra.ts": 'import { z } from "zod"; export const Extra = z.object({});',
    });
    expect(build().status).toBe(0);
    rmSync(header);
    expect(build().status).toBe(0);
    expect(existsSync(header)).toBe(true);
  },
);

test("split codecs become a static library, with the libraries that the options call for", () => {
  const project = copyOfExample();
  writeFiles(project, {
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
      project(split CXX)
      include(node_modules/@x/cli/cmake/zodx.cmake)
      zodx_generate(fast INPUTS schemas ONLY Item SET cpp.split=true cpp.parser=simdjson)
      zodx_generate(old INPUTS schemas SET cpp.standard=11 cpp.skipSerialize=true)
      foreach(name fast old)
        get_target_property(type \${name} TYPE)
        get_target_property(libraries \${name} INTERFACE_LINK_LIBRARIES)
        message(STATUS "\${name}: \${type} \${libraries}")
      endforeach()`,
  });
  const output = exec(project, "cmake", "-S", ".", "-B", "build", "-G", "Ninja");
  expect(output).toContain(
    "fast: STATIC_LIBRARY nlohmann_json::nlohmann_json;simdjson::simdjson\n",
  );
  expect(output).toContain("old: INTERFACE_LIBRARY Boost::headers\n");
  expect(exec(project, "cmake", "--build", "build")).toContain("libfast.a");
});
