import {
  approximate,
  type Diagnostic,
  type JwtCheck,
  type Model,
  type Pattern,
  type PatternCheck,
  type StringCheck,
  type UrlCheck,
} from "@x/core";
import { compilePattern } from "./compile.js";
import { JWT_PATTERN } from "./jwt.js";
import { listSchemes, urlPatterns } from "./url.js";

export interface LowerOptions {
  /** The checks that the target runs by itself. `pattern` is for one with JavaScript's engine. */
  readonly keep?: readonly ("url" | "jwt" | "pattern")[];
}

interface Lowered {
  readonly checks: readonly StringCheck[];
  readonly rules: readonly string[];
}

/**
 * Leaves only checks that tables and a little code can run, and reports what that gives up. Every
 * `pattern` then compiles, and a `url` only means "trim, then remove tabs and line breaks". One that
 * keeps them is replaced.
 */
export function lowerChecks(
  model: Model,
  { keep = [] }: LowerOptions = {},
): { readonly model: Model; readonly diagnostics: readonly Diagnostic[] } {
  const kept = new Set<string>(keep);
  return approximate(model, (type) => {
    if (type.kind !== "string") return undefined;
    const checks: StringCheck[] = [];
    const rules: string[] = [];
    for (const [i, check] of type.checks.entries()) {
      const lowered = kept.has(check.kind) ? undefined : lower(check);
      checks.push(...(lowered?.checks ?? [check]));
      rules.push(...(lowered?.rules ?? []));
      if (lowered && check.kind === "url" && check.normalize) {
        // They are meant for the normalised text, and could reject what was written.
        if (i + 1 < type.checks.length) rules.push("the checks that follow URL normalisation");
        break;
      }
    }
    return rules.length > 0 ? { type: { ...type, checks }, rules } : undefined;
  });
}

function lower(check: StringCheck): Lowered | undefined {
  switch (check.kind) {
    case "pattern": {
      const compiled = compilePattern(check.pattern);
      if ("automata" in compiled) return undefined;
      return {
        checks: [],
        rules: [`the pattern ${show(check.pattern)}, which ${compiled.unsupported}`],
      };
    }
    case "url": {
      const { keeps } = check;
      // The patterns are for text without tabs and line breaks.
      const patterns = urlPatterns(check)
        .map((each) => (keeps ? { ...each, source: `${each.source}|[\\t\\n\\r]` } : each))
        .filter((each) => "automata" in compilePattern(each));
      const tidy: StringCheck[] = keeps === "all" ? [] : [{ kind: keeps ? "trim" : "url" }];
      return {
        checks: [...tidy, ...patterns.map((pattern) => standIn(check, pattern))],
        rules: [
          "the finer rules of URL parsing",
          ...(check.protocol && !listSchemes(check.protocol)
            ? [`the protocol ${show(check.protocol)}, in some URLs`]
            : []),
          ...(check.hostname ? [`the hostname ${show(check.hostname)}, in some URLs`] : []),
          ...(check.normalize ? ["URL normalisation"] : []),
        ],
      };
    }
    case "jwt":
      return {
        checks: check.urlSafe ? [] : [standIn(check, JWT_PATTERN)],
        rules: ["the contents of the JWT's header"],
      };
    default:
      return undefined;
  }
}

function standIn({ kind, message }: UrlCheck | JwtCheck, pattern: Pattern): PatternCheck {
  return { kind: "pattern", pattern, format: kind, ...(message !== undefined && { message }) };
}

function show({ source, flags }: Pattern): string {
  return `/${source.length > 60 ? `${[...source].slice(0, 59).join("")}…` : source}/${flags}`;
}
