import { type Diagnostic, type ErrorCode, errorDiagnostic, messageOf } from "../diagnostics.js";
import type { Annotations, Body, Service } from "../model/declarations.js";
import { type Resolved, resolveType } from "../model/lookup.js";
import type { RefType, Type } from "../model/types.js";
import type { Binding } from "./bindings.js";

const MAX_UNNAMED_RUN = 1000;
const MAX_DRAFTS = 250_000;

/** Where the reader is: a schema path, and how many unnamed schemas lie above it. */
export interface Place {
  readonly path: string;
  readonly depth: number;
}

export function below({ path, depth }: Place, step: string): Place {
  return { path: path + step, depth };
}

/**
 * A declaration in the making. Every schema that can nest gets one and is read later, from a
 * work list, so that neither long chains nor heavy sharing cost stack or time.
 */
export interface Draft {
  /** Its `name` is the draft's number, until names are given. */
  readonly ref: RefType;
  readonly place: Place;
  /** Absent from an anonymous draft. */
  binding?: Binding;
  annotations: Annotations;
  body: Body;
  parameters?: readonly string[];
  /** How to read the body, until that begins. */
  read?: (place: Place) => Body;
  isBeingRead: boolean;
  /** Of this body or an earlier one. */
  contents?: Contents;
}

/** The kinds of the types in a body or service, and the drafts that they refer to. */
export interface Contents {
  readonly owner: Body | Service;
  readonly kinds: readonly Type["kind"][];
  readonly uses: Draft[];
}

/** Ends the whole reading, because going on would never finish. */
export class Refusal extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function refuse(code: ErrorCode, message: string, path: string, hint?: string): never {
  const shown = path.length > 100 ? `${path.slice(0, 100)}…` : path;
  throw new Refusal({ ...errorDiagnostic(code, message, shown), ...(hint && { hint }) });
}

const BROKEN: Body = { kind: "alias", type: { kind: "never" } };

export class Drafts {
  readonly all: Draft[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly #work: Draft[] = [];
  readonly #concrete = new WeakMap<object, () => Type>();

  create(at: Place, read: (place: Place) => Body, binding?: Binding): Draft {
    const place = { path: binding?.path ?? at.path, depth: binding ? 0 : at.depth + 1 };
    if (place.depth > MAX_UNNAMED_RUN) {
      const message = `The schema never ends: there are still new schemas ${MAX_UNNAMED_RUN} levels down. A function probably makes a fresh copy for each level.`;
      refuse("endless-schema", message, at.path);
    }
    if (this.all.length >= MAX_DRAFTS) {
      refuse("endless-schema", `There are more than ${MAX_DRAFTS} distinct schemas.`, at.path);
    }
    const ref: RefType = { kind: "ref", module: "", name: String(this.all.length) };
    const draft: Draft = {
      ref,
      place,
      binding,
      annotations: {},
      body: BROKEN,
      read,
      isBeingRead: false,
    };
    this.all.push(draft);
    this.#work.push(draft);
    return draft;
  }

  of(ref: RefType): Draft {
    return this.all[Number(ref.name)] as Draft;
  }

  /** Reads the draft now, if that has not happened yet. */
  bodyOf(draft: Draft): Body {
    const { read } = draft;
    if (!read) {
      if (draft.isBeingRead) this.reportSelfReference(draft);
      return draft.body;
    }
    draft.read = undefined;
    draft.isBeingRead = true;
    try {
      const body = read(draft.place);
      if (this.#leadsTo(body, draft)) this.reportSelfReference(draft);
      else draft.body = body;
    } catch (thrown) {
      if (thrown instanceof Refusal || thrown instanceof RangeError) throw thrown;
      // A getter or z.lazy() that touches a binding too early throws a ReferenceError.
      const code = thrown instanceof ReferenceError ? "undefined-schema" : "invalid-schema";
      this.report(code, `Reading the schema threw: ${messageOf(thrown)}`, draft.place);
    }
    draft.isBeingRead = false;
    return draft.body;
  }

  /** Newest first, so that a schema without end reaches the limit at once even if it branches. */
  readAll(): void {
    for (let draft = this.#work.pop(); draft; draft = this.#work.pop()) this.bodyOf(draft);
  }

  /** Says how to read an instance of a generic as an ordinary schema, for `resolve`. */
  offerConcrete(typeArguments: object, read: () => Type): void {
    this.#concrete.set(typeArguments, read);
  }

  readonly resolve = (type: Type): Resolved<Body> =>
    resolveType(type, (ref): Body => {
      const concrete = ref.arguments && this.#concrete.get(ref.arguments);
      return concrete ? { kind: "alias", type: concrete() } : this.bodyOf(this.of(ref));
    });

  /** Like `resolve`, but stays at a reference whose draft is in the middle of being read. */
  peek(type: Type): Type | Resolved<Body> {
    let current = type;
    while (current.kind === "ref") {
      const draft = this.of(current);
      if (draft.isBeingRead) return type;
      const body = this.bodyOf(draft);
      if (body.kind !== "alias") break;
      current = body.type;
    }
    return this.resolve(type);
  }

  report(code: ErrorCode, message: string, at: Pick<Place, "path">): void {
    this.diagnostics.push(errorDiagnostic(code, message, at.path));
  }

  reportSelfReference({ place }: Draft): void {
    const message = "The schema is defined as itself, with no object or array in between.";
    this.report("invalid-schema", message, place);
  }

  #leadsTo(start: Body, draft: Draft): boolean {
    let body = start;
    while (body.kind === "alias" && body.type.kind === "ref") {
      const next = this.of(body.type);
      if (next === draft) return true;
      body = next.body;
    }
    return false;
  }
}
