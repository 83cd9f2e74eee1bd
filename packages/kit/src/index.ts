export { type Inheritance, inheritanceOf } from "./bases.js";
export { bannerLines, commentLines, docLines } from "./comments.js";
export { defineTarget } from "./define-target.js";
export { expandGenerics, type KeptGenerics } from "./generics.js";
export {
  camelCase,
  constantCase,
  isIdentifier,
  NameScope,
  pascalCase,
  type ScopeRules,
  snakeCase,
  words,
} from "./names.js";
export {
  type CommonOptions,
  checkOptions,
  commonOptions,
  OptionError,
  type OptionSpec,
  type OptionSpecs,
  type Settings,
} from "./options.js";
export { relativePath } from "./paths.js";
export type { Automaton } from "./patterns/automaton.js";
export { type CaseMapping, caseMapping } from "./patterns/case-mapping.js";
export { type CompiledPattern, compilePattern } from "./patterns/compile.js";
export { type FlaglessPattern, flaglessPattern } from "./patterns/flagless.js";
export { type LowerOptions, lowerChecks } from "./patterns/lower.js";
export { type IntegerRange, type IntegerWidth, integerRange, integerWidth } from "./ranges.js";
export { CodeWriter } from "./writer.js";
