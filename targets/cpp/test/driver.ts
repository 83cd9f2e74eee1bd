import type { BuildJob, Driver } from "@x/conformance";
import { checkOptions } from "@x/kit";
import { type CppOptions, cpp } from "@x/target-cpp";
import { chainOf } from "../src/layout.js";
import { optionSpecs } from "../src/options.js";
import { type Entity, planModel } from "../src/plan.js";
import { isSynonym } from "../src/shapes.js";
import { stringLiteral } from "../src/syntax.js";
import { type Build, compile, nativeFiles, writeFiles } from "./toolchain.js";

export interface Configuration extends Build {
  readonly options?: CppOptions;
  /** Also sends each document through `from_json`, a copy, `==` and `to_json`. */
  readonly thorough?: boolean;
}

export function cppDriver(name: string, configuration: Configuration = {}): Driver {
  const { options = {} } = configuration;
  const libraries = [
    "nlohmann" as const,
    ...(options.standard === 11 ? ["boost" as const] : []),
    ...(options.parser === "simdjson" ? ["simdjson" as const] : []),
  ];
  return {
    name,
    target: cpp(options),
    async build(job) {
      const types = { path: "types.cpp", content: listTypes(job, configuration) };
      writeFiles(job.directory, [...nativeFiles("server.hpp", "server.cpp"), types]);
      const build = { standard: options.standard, libraries, ...configuration };
      return { command: await compile(job.directory, build) };
    },
  };
}

/** What programs commonly include, for its macros and global names. */
const systemHeaders = ["cassert", "cerrno", "climits", "cmath", "csignal", "cstdio", "unistd.h"];

function listTypes({ model, types }: BuildJob, { options, thorough }: Configuration): string {
  const plan = planModel(model, checkOptions("cpp", optionSpecs, options));
  const rows = types.map((type) => {
    const { namespace, name } = plan.entity(type);
    // nlohmann converts the likes of `using Name = std::string` by itself.
    const target = chainOf({ kind: "ref", ...type }, plan).at(-1) as Entity;
    const isThorough = thorough && !isSynonym(target.declaration, plan);
    const roundTrip = `${isThorough ? "thorough_" : ""}round_trip<::${namespace.name}::${name}>`;
    return `  {${stringLiteral(type.id)}, ${roundTrip}},`;
  });
  return [
    ...systemHeaders.map((header) => `#include <${header}>`),
    ...model.modules.map(({ name }) => `#include "cpp/${name}.hpp"`),
    '#include "server.hpp"',
    "const TestedType tested_types[] = {",
    ...rows,
    "  {nullptr, nullptr},",
    "};\n",
  ].join("\n");
}

export default cppDriver("cpp17-struct", { thorough: true });
