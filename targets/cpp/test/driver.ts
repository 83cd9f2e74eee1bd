import type { BuildJob, Driver, TestedType } from "@x/conformance";
import { checkOptions } from "@x/kit";
import { type CppOptions, cpp } from "@x/target-cpp";
import { holdsZodOutput, reachedFrom, zodOutput } from "../../../conformance/scripts/outputs.js";
import { chainOf } from "../src/layout.js";
import { optionSpecs } from "../src/options.js";
import { type Entity, type Plan, planModel } from "../src/plan.js";
import { Scope } from "../src/scope.js";
import { isSynonym } from "../src/shapes.js";
import { flat, stringLiteral } from "../src/syntax.js";
import { expressionOf } from "../src/values.js";
import { type Build, compile, nativeFiles, writeFiles } from "./toolchain.js";

export interface Configuration extends Build {
  readonly options?: CppOptions;
  /** Also sends each document through `from_json`, a copy, `==` and `to_json`. */
  readonly thorough?: boolean;
  /** Also encodes values that are written in C++, from what Zod returns for some samples. */
  readonly byHand?: boolean;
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

function listTypes({ model, types }: BuildJob, configuration: Configuration): string {
  const { options, thorough, byHand } = configuration;
  const plan = planModel(model, checkOptions("cpp", optionSpecs, options));
  const rows = types.map((type) => {
    const { namespace, name } = plan.entity(type);
    // nlohmann converts the likes of `using Name = std::string` by itself.
    const target = chainOf({ kind: "ref", ...type }, plan).at(-1) as Entity;
    const isThorough = thorough && !isSynonym(target.declaration, plan);
    const roundTrip = `${isThorough ? "thorough_" : ""}round_trip<::${namespace.name}::${name}>`;
    return `  {${stringLiteral(type.id)}, ${roundTrip}},`;
  });
  const values = byHand ? types.flatMap((type) => builtValues(type, plan)) : [];
  return [
    ...systemHeaders.map((header) => `#include <${header}>`),
    ...model.modules.map(({ name }) => `#include "cpp/${name}.hpp"`),
    '#include "server.hpp"',
    "const TestedType tested_types[] = {",
    ...rows,
    "  {nullptr, nullptr},",
    "};",
    "const BuiltValue built_values[] = {",
    ...values,
    "  {nullptr, nullptr, nullptr},",
    "};\n",
  ].join("\n");
}

const VALUES_PER_TYPE = 2;
const MAX_SAMPLE = 400;
/** A number that `int32_t` or `uint32_t` may not hold. */
const WIDE = /(?<!\d)-\d|\d{10}|e\+/;

/** Rows of `built_values`: the largest few of Zod's outputs, and a default-constructed struct. */
function builtValues({ id, module, name, schema, samples }: TestedType, plan: Plan): string[] {
  const ref = { kind: "ref", module, name } as const;
  const entity = plan.entity(ref);
  if (!holdsZodOutput(entity.declaration, plan.lookup)) return [];
  const scope = new Scope({ plan, includes: new Set() }, entity);
  const type = scope.self();
  const row = (text: string, value: string): string =>
    `  {${stringLiteral(id)}, ${stringLiteral(text)}, []() -> std::string { return zodx::serialize<${type}>(${value}); }},`;
  // An initialiser takes the first member of the right shape, whose integer type may be too narrow.
  const hasChoice = reachedFrom(entity.declaration, plan.lookup).some(
    (each) => each.kind === "union" && each.tag === undefined,
  );
  const outputs = samples
    .filter((text) => text.length <= MAX_SAMPLE)
    .map((text) => ({ text, json: zodOutput(schema, text) }))
    .filter(({ json }) => json !== undefined && !(hasChoice && WIDE.test(JSON.stringify(json))));
  const isEmptyValid =
    entity.declaration.kind === "object" && outputs.some(({ text }) => text === "{}");
  return outputs
    .sort((a, b) => b.text.length - a.text.length)
    .slice(0, VALUES_PER_TYPE)
    .map(({ text, json }) => row(text, flat(expressionOf(ref, json, scope, false))))
    .concat(isEmptyValid ? [row("{}", `${type}()`)] : []);
}

export default cppDriver("cpp17-struct", { thorough: true, byHand: true });
