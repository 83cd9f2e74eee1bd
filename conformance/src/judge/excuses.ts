import type { Declaration, Diagnostic } from "@x/core";
import type { Path } from "../driver.js";
import { isObject } from "../json.js";
import { FAILED_CHECKS, type Issue } from "./oracle.js";
import { type Place, type Places, slotAt } from "./places.js";

const WRONG_SHAPE = ["invalid_type", "invalid_value", "invalid_union"];
const REWRITE = /^(?:trim|to[A-Z])/;
const CONTAINERS = ["object", "array", "set", "tuple", "record", "map"];

/** Says which disagreements with Zod the diagnostics of one case have announced. */
export class Excuses {
  /** The codes of the diagnostics that the case reaches. Without any, it has to be exact. */
  readonly codes: readonly string[];
  readonly #places: Places;
  readonly #root: Declaration;

  constructor(places: Places, root: Declaration) {
    this.#places = places;
    this.#root = root;
    const reached = places.reachedFrom({ node: root, given: new Map() });
    this.codes = [...new Set(reached.map(({ code }) => code))].sort();
  }

  /** The issue lies at or under a reported place, so generated code may miss it. */
  mayMiss(issue: Issue, listedDepth = -1): boolean {
    const { code, path, members } = issue;
    if (members.some((issues) => issues.every((each) => this.mayMiss(each, path.length)))) {
      return true;
    }
    const levels = this.#places.along(this.#root, path);
    // When one member of a union fails only its checks, Zod keeps quiet about the others.
    const quiet = levels
      .slice(listedDepth + 1)
      .flat()
      .filter(({ node }) => node.kind === "union");
    if (!WRONG_SHAPE.includes(code) && this.#inChoices(quiet).length > 0) return true;
    return levels.some((level, depth) => {
      const isContainer = level.some(({ node }) => CONTAINERS.includes(node.kind));
      // A refinement is no excuse for the wrong type, or for a broken rule of one of the parts.
      const isRefined =
        code === "custom" ||
        (!isContainer && code !== "invalid_type") ||
        (depth === path.length && level.some((place) => leavesCheckToZod(place, code)));
      return this.#reports(level).some((each) => each.code !== "refinement" || isRefined);
    });
  }

  /** Generated code reads a coerced value in one form only, so it may refuse what Zod takes. */
  mayRefuse(path: Path | undefined): boolean {
    if (!path) return this.codes.includes("coercion");
    const places = this.#places.along(this.#root, path).flat();
    return [...this.#reports(places), ...this.#inChoices(places)].some(
      ({ code }) => code === "coercion",
    );
  }

  /** A member that accepts too much takes the value from a later one, and a fallback is missed. */
  mayChooseOtherwise(path: Path): boolean {
    return this.#inChoices(this.#around(path)).length > 0;
  }

  /** A reported set or map with a fallback inside may keep apart keys that Zod makes one. */
  mayKeepApart(path: Path): boolean {
    return (this.#places.along(this.#root, path).at(-1) ?? []).some(
      (place) =>
        (place.node.kind === "set" || place.node.kind === "map") &&
        this.#places.reportsOn(place).some(({ code }) => code === "approximation") &&
        this.#places.nodesFrom(place).some(({ kind }) => kind === "catch"),
    );
  }

  /** A record on the way is reported not to merge its keys, so their order decides which wins. */
  mayReorder(path: Path): boolean {
    return this.#around(path).some(({ node }) =>
      node.unenforced?.some(({ rule }) => rule.endsWith("keys that are rewritten alike")),
    );
  }

  /** Zod itself supplies another value on each parse. */
  mayVary(path: Path, isSupplied: boolean): boolean {
    const reports = this.#reports(this.#around(path));
    return isSupplied && reports.some(({ code }) => code === "dynamic-default");
  }

  /** The target has said that its encoding cannot hold all that is here. */
  mayLose(path: Path): boolean {
    return this.#reports(this.#around(path)).some(({ target }) => target !== undefined);
  }

  /** The value may come from a constant default or fallback. */
  maySupply(path: Path): boolean {
    return this.#places
      .along(this.#root, path)
      .some((level, depth) =>
        level.some(
          ({ node }) => node.kind === "catch" || slotAt(node, path[depth])?.default !== undefined,
        ),
      );
  }

  /** A string here, or the key that leads here, is trimmed or has its case changed. */
  isRewritten(path: Path): boolean {
    return (this.#places.along(this.#root, path).at(-1) ?? []).some(
      ({ node }) => node.kind === "string" && node.checks.some(({ kind }) => REWRITE.test(kind)),
    );
  }

  /** Zod's value here is not of the kind that is written. */
  isTransformed(path: Path): boolean {
    return this.#reports(this.#around(path)).some(({ code }) => code === "transform");
  }

  /** The path is that of a `__proto__` key where the model has an object or a record. */
  isDroppedKey(path: Path): boolean {
    if (path.at(-1) !== "__proto__") return false;
    const holders = this.#places.along(this.#root, path).at(-2) ?? [];
    return holders.some(({ node }) => node.kind === "object" || node.kind === "record");
  }

  /** The array, set or map at the path has more entries than it may. Equal scalars may merge. */
  isOverfull(path: Path, json: unknown): boolean {
    const entries = Array.isArray(json) ? json : Object.keys(isObject(json) ? json : {});
    return (this.#places.along(this.#root, path).at(-1) ?? []).some(({ node }) => {
      if (node.kind !== "array" && node.kind !== "set" && node.kind !== "map") return false;
      const size = node.kind === "array" ? entries.length : new Set(entries).size;
      return node.checks.some(({ kind, value }) => kind === "maxSize" && size > value);
    });
  }

  /** The model has a bigint here, and the document has more digits than a decoder takes. */
  isLongBigint(path: Path, json: unknown): boolean {
    const places = this.#places.along(this.#root, path).at(-1) ?? [];
    return (
      places.some(({ node }) => node.kind === "bigint") &&
      typeof json === "string" &&
      /^-?\d{10001,}$/.test(json)
    );
  }

  /** The lengths of the prefixes of the path at which members are tried one by one. */
  untaggedUnionsAlong(path: Path): number[] {
    return this.#places
      .along(this.#root, path)
      .flatMap((level, depth) =>
        level.some(({ node }) => node.kind === "union" && node.tag === undefined) ? [depth] : [],
      );
  }

  #reports(places: readonly Place[]): Diagnostic[] {
    return places.flatMap((place) => this.#places.reportsOn(place));
  }

  #inChoices(places: readonly Place[]): Diagnostic[] {
    return places.filter(isChoice).flatMap((place) => this.#places.reachedFrom(place));
  }

  /** The places on the way to a difference. One inside a set or map has the path of the whole. */
  #around(path: Path): Place[] {
    const levels = this.#places.along(this.#root, path);
    const inside = (levels.at(-1) ?? [])
      .filter(({ node }) => node.kind === "set" || node.kind === "map")
      .flatMap((place) => this.#places.nodesFrom(place))
      .map((node) => ({ node, given: new Map() }));
    return [...levels.flat(), ...inside];
  }
}

/** The reader reports a check that it cannot carry, such as one with `when`, as a refinement. */
function leavesCheckToZod({ node }: Place, code: string): boolean {
  const rules = (node.unenforced ?? []).map(({ rule }) => rule);
  // Zod calls a fraction the wrong type for an integer.
  if (code === "invalid_type") return rules.some((rule) => /^the \w*int\d* check$/.test(rule));
  return FAILED_CHECKS.includes(code) && rules.some((rule) => /^the \w+ check$/.test(rule));
}

function isChoice({ node }: Place): boolean {
  return node.kind === "catch" || (node.kind === "union" && node.tag === undefined);
}
