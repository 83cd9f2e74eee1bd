import {
  createLookup,
  type Lookup,
  type Member,
  type Model,
  type SizeCheck,
  type Type,
  type UnionBody,
  visitTypes,
} from "@x/core";
import { checkOptions, expandGenerics } from "@x/kit";
import { Report } from "../diagnostics.js";
import { applyLock } from "../lock/apply.js";
import { History } from "../lock/history.js";
import { readLock } from "../lock/read.js";
import { optionSpecs, type ProtoOptions } from "../options.js";
import { planModel } from "../plan/plan.js";
import {
  type Definition,
  definitionsOf,
  type Message,
  membersOf,
  type Rpc,
} from "../plan/types.js";

interface Name {
  readonly module: string;
  readonly name: string;
}

export interface ModelLookup extends Lookup {
  /** The union that has this member. */
  unionOf(member: Member): UnionBody | undefined;
  /** The kind of the collection that has these checks. A repeated field may stand for any. */
  collectionWith(sizes: readonly SizeCheck[]): Type["kind"] | undefined;
}

/** The generator's plan, made again, with the lock's numbers and no others. */
export interface LockedPlan {
  readonly lookup: ModelLookup;
  /** How many fields and enum values the lock does not have as they are planned. */
  readonly unlocked: number;
  message(name: Name): Message;
  service(name: Name): { readonly fullName: string; readonly rpcs: readonly LockedRpc[] };
}

interface LockedRpc extends Rpc {
  readonly input?: Type;
  readonly output?: Type;
}

export function lockedPlan(generic: Model, lockText: string): LockedPlan {
  const lock = readLock(lockText);
  const options = Object.fromEntries(lock.options) as ProtoOptions;
  const settings = checkOptions<ProtoOptions, typeof optionSpecs>("proto", optionSpecs, options);
  const model = expandGenerics(generic);
  const report = new Report();
  const plan = planModel(model, settings, report);
  const history = new History(definitionsOf(plan.files), lock, []);
  applyLock(plan.files, lock, { history, report, unspecified: true });

  const unlockedIn = (definition: Definition): readonly { readonly path: string }[] => {
    if (definition.file.path === "") return [];
    const locked = history.startOf(definition)?.assignments ?? [];
    return membersOf(definition).filter(
      (member) => !locked.some(({ number, removed }) => number === member.number && !removed),
    );
  };
  const checked = (root: Message): Message => {
    const reached = new Set<Definition>([root]);
    for (const definition of reached) {
      const [unlocked] = unlockedIn(definition);
      if (unlocked) throw staleLock(unlocked.path);
      for (const member of membersOf(definition)) {
        if ("element" in member && member.element.kind !== "leaf") reached.add(member.element);
      }
    }
    return root;
  };
  return {
    lookup: modelLookup(model),
    unlocked: definitionsOf(plan.files).flatMap(unlockedIn).length,
    message: (name) => checked(plan.messageFor({ kind: "ref", ...name })),
    service: ({ module, name }) => {
      const i = model.modules.findIndex((each) => each.name === module);
      const planned = plan.files[i]?.services.find(({ key }) => key === name);
      const methods = model.modules[i]?.services.find((each) => each.name === name)?.methods;
      const fullName = planned && lock.services.get(planned.id);
      if (!fullName) throw staleLock(`the service ${name}`);
      const rpcs = planned.rpcs.map((rpc, n) => ({
        ...rpc,
        request: checked(rpc.request),
        response: checked(rpc.response),
        input: methods?.[n]?.input,
        output: methods?.[n]?.output,
      }));
      return { fullName, rpcs };
    },
  };
}

function modelLookup(model: Model): ModelLookup {
  const unions = new Map<Member, UnionBody>();
  const kinds = new Map<object, Type["kind"]>();
  const noteChecks = (type: Type): void => {
    if ("checks" in type) kinds.set(type.checks, type.kind);
  };
  for (const { declarations, services } of model.modules) {
    for (const declaration of declarations) {
      visitTypes(declaration, noteChecks);
      if (declaration.kind !== "union") continue;
      for (const member of declaration.members) unions.set(member, declaration);
    }
    for (const service of services) visitTypes(service, noteChecks);
  }
  return {
    ...createLookup(model),
    unionOf: (member) => unions.get(member),
    collectionWith: (sizes) => kinds.get(sizes),
  };
}

function staleLock(what: string): Error {
  return new Error(
    `The lock does not have ${what} as it is now. Run zodx generate, and pass the schemas under the names that they are exported by.`,
  );
}
