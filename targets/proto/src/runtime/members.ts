import {
  createLookup,
  type Json,
  type Lookup,
  type Member,
  type Resolved,
  readZod,
  type Type,
} from "@x/core";
import { expandGenerics } from "@x/kit";
import type { UnionChoice } from "@x/wire";
import type { Field, Message } from "../plan/types.js";
import { Fits, type Question, taggedMember } from "./fits.js";
import type { ModelLookup } from "./locked-plan.js";

type Path = UnionChoice["path"];

/** A default need not pass the checks of its type, and a value need not have been through Zod. */
const QUESTIONS: readonly Question[] = ["keeps", "holds", "strips"];

/** Says which member of a oneof each part of one value belongs to. */
export class MemberChooser {
  readonly #lookup: ModelLookup;
  readonly #fits: Fits;
  readonly #choices: readonly UnionChoice[];
  #byPath: Map<string, UnionChoice[]> | undefined;
  /** A member may be a union itself. This is the way through it to what Zod chose. */
  #ahead: readonly Member[] = [];

  /** `choices` are Zod's. Without them, the model's checks decide. */
  constructor(lookup: ModelLookup, choices: readonly UnionChoice[]) {
    this.#lookup = lookup;
    this.#fits = new Fits(lookup);
    this.#choices = choices;
  }

  choose({ fields }: Message, json: Json, path: Path): Field | undefined {
    const members = fields.flatMap(({ member }) => member ?? []);
    const isOnTheWay = members.some((member) => member === this.#ahead[0]);
    const [first, ...rest] = isOnTheWay ? this.#ahead : this.#route(members, json, path);
    this.#ahead = rest;
    return fields.find(({ member }) => member === first);
  }

  #route(members: readonly Member[], json: Json, path: Path): readonly Member[] {
    const union = members[0] && this.#lookup.unionOf(members[0]);
    const tagged = union && taggedMember(union, json);
    const fits = this.#fits;
    // Null has no checks to ask about.
    if (this.#choices.length > 0 && json !== null) {
      const leaves = members.flatMap((member) => leavesOf(member.type, this.#lookup, [member]));
      const open = leaves.filter(({ route }) => !tagged || route[0] === tagged);
      if (tagged && open.length === 1) return [tagged];
      const holders = open.filter(({ type }) => fits.test("holds", type, json));
      if (holders.length === 1) return (holders[0] as Leaf).route;
      const chosen = holders.length > 1 && locate(leaves, this.#choicesAt(path));
      const found = chosen && holders.find((leaf) => chosen.includes(leaf));
      if (found) return found.route;
    }
    if (tagged) return [tagged];
    for (const question of QUESTIONS) {
      const member = members.find(({ type }) => fits.test(question, type, json));
      if (member) return [member];
    }
    return [];
  }

  #choicesAt(path: Path): readonly UnionChoice[] {
    const keyOf = (steps: Path): string => JSON.stringify(steps.map(String));
    if (!this.#byPath) {
      this.#byPath = new Map();
      for (const choice of this.#choices) {
        const key = keyOf(choice.path);
        this.#byPath.set(key, [...(this.#byPath.get(key) ?? []), choice]);
      }
    }
    return this.#byPath.get(keyOf(path)) ?? [];
  }
}

// The reader flattens unions, joins neighbouring literals and drops repeated members, so the n-th
// option of Zod's is not the n-th member. But with all unions flattened and constants set aside,
// both are the same list.

/** A member that is no union. */
interface Leaf {
  readonly type: Type;
  readonly shape: Resolved;
  /** The members that lead to it, from the outermost union. */
  readonly route: readonly Member[];
}

function leavesOf(type: Type, lookup: Lookup, route: readonly Member[] = []): Leaf[] {
  const shape = lookup.resolve(type);
  if ("inner" in shape) return leavesOf(shape.inner, lookup, route);
  if (shape.kind !== "union") return [{ type, shape, route }];
  return shape.members
    .filter((member) => !route.includes(member))
    .flatMap((member) => leavesOf(member.type, lookup, [...route, member]));
}

function isConstant({ shape }: Leaf): boolean {
  return ["literal", "enum", "null", "never"].includes(shape.kind);
}

/** Those of `leaves` that Zod's choices, outermost first, may stand for. */
function locate(leaves: readonly Leaf[], choices: readonly UnionChoice[]): readonly Leaf[] {
  const [choice, ...inner] = choices;
  const options = choice && readOptions(choice.options);
  const option = options?.[choice?.index ?? -1];
  if (!options || !option) return [];
  const within = locate(option, inner);
  const chosen = within.length > 0 ? within : option;
  const ours = leaves.filter((leaf) => !isConstant(leaf));
  const theirs = options.flat().filter((leaf) => !isConstant(leaf));
  const constants = chosen.some(isConstant) ? leaves.filter(isConstant) : [];
  // Where the lists differ in length, the reader has dropped members that repeat others.
  const keyOf = (leaf: Leaf): unknown =>
    ours.length === theirs.length ? leaf : JSON.stringify({ ...leaf.shape, orUndefined: true });
  const keys = [...new Set(theirs.map(keyOf))];
  if (keys.length !== ours.length) return constants;
  return [...constants, ...chosen.flatMap((leaf) => ours[keys.indexOf(keyOf(leaf))] ?? [])];
}

const optionLeaves = new WeakMap<readonly object[], readonly (readonly Leaf[])[]>();

/** The leaves of each option of a Zod union. */
function readOptions(options: readonly object[]): readonly (readonly Leaf[])[] {
  let leaves = optionLeaves.get(options);
  if (!leaves) {
    const exports = Object.fromEntries(options.map((option, i) => [`UnionOption${i}`, option]));
    const { model, nameOf } = readZod([{ name: "options", exports }]);
    const lookup = createLookup(expandGenerics(model));
    leaves = options.map((option) => {
      const name = nameOf(option);
      return name ? leavesOf({ kind: "ref", ...name }, lookup) : [];
    });
    optionLeaves.set(options, leaves);
  }
  return leaves;
}
