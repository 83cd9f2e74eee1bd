import { instanceOf, parameterOf } from "../layers/marks.js";
import type { Annotations, Body } from "../model/declarations.js";
import { unenforced, withTraits } from "../model/traits.js";
import { mapValues } from "../model/traverse.js";
import type { Traits, Type } from "../model/types.js";
import { readAnnotations } from "./annotations.js";
import type { Binding, Bindings } from "./bindings.js";
import { REFINEMENT } from "./checks.js";
import type { Reader } from "./context.js";
import { type Draft, Drafts, type Place } from "./drafts.js";
import { isPlainInstance } from "./instances.js";
import { isDeferred, readBody } from "./kinds.js";
import { type Copied, isSchema, originalOf, parentOf, type Schema } from "./schema.js";

/** Gives each schema one draft, and tells a use of a named schema from a schema of its own. */
export class SchemaReader implements Reader {
  readonly drafts = new Drafts();
  readonly #bindings: Bindings;
  readonly #named = new Map<Binding, Draft>();
  readonly #anonymous = new Map<Schema, Draft>();
  readonly #unboundIds = new Map<string, Place>();

  constructor(
    bindings: Bindings,
    readonly safeIntegers = false,
  ) {
    this.#bindings = bindings;
  }

  declare(binding: Binding): Draft {
    let draft = this.#named.get(binding);
    if (!draft) {
      draft = this.drafts.create(
        { path: binding.name, depth: 0 },
        (at) => this.#define(binding, at),
        binding,
      );
      this.#named.set(binding, draft);
    }
    return draft;
  }

  type(schema: unknown, at: Place): Type {
    if (isSchema(schema)) return this.#read(schema, at);
    if (schema === undefined) {
      this.drafts.report("undefined-schema", "The schema here is undefined.", at);
    } else {
      this.drafts.report(
        "invalid-schema",
        `This is not a Zod schema but ${schema === null ? "null" : `a plain ${typeof schema}`}.`,
        at,
      );
    }
    return { kind: "never" };
  }

  annotations(schema: Schema): Annotations {
    return readAnnotations(schema, this.#isNamed);
  }

  readonly #isNamed = (schema: Schema): boolean => this.#bindings.of(schema) !== undefined;

  #define(binding: Binding, at: Place): Body {
    const { schema } = binding;
    const primary = this.#bindings.of(schema) as Binding;
    if (primary !== binding) return { kind: "alias", type: this.declare(primary).ref };
    this.declare(binding).annotations = readAnnotations(
      schema,
      (each) => each !== schema && this.#isNamed(each),
    );
    let type = this.#read(schema, at, schema);
    // The name goes to the object, enum or union itself, from under any wrappers that allow it.
    while (type.kind === "ref" && !this.drafts.of(type).binding) {
      const body = withTraits(this.drafts.bodyOf(this.drafts.of(type)), type);
      if (body.kind === "alias") type = withTraits(body.type, body);
      else if (body.orUndefined && body.kind !== "union") break;
      else return body;
    }
    const inherits = type.kind === "ref" && (type.arguments !== undefined || binding.inherits);
    const subtype = inherits && !type.orUndefined && this.drafts.peek(type).kind === "object";
    return { kind: "alias", type, ...(subtype && { subtype }) };
  }

  /** `defining` is the named schema whose own declaration is being read. */
  #read(start: Schema, at: Place, defining?: Schema): Type {
    let traits: Traits = {};
    for (let schema = start; ; ) {
      const binding = schema === defining ? undefined : this.#bindings.of(schema);
      const type = binding ? this.#refer(binding, at) : this.#readGeneric(schema, at);
      if (type) return withTraits(type, traits);
      const copied = this.#originalOf(schema);
      // A literal's link to its enum is metadata, which the original lacks.
      if (!copied || (!isDeferred(schema) && !this.#isCopyOfMarked(schema))) {
        return withTraits(this.#readAnonymous(schema, at), traits);
      }
      if (copied.refined) traits = unenforced(traits, "refinement", REFINEMENT);
      schema = copied.original;
    }
  }

  #originalOf(schema: Schema): Copied | undefined {
    if (parentOf(schema)) return originalOf(schema);
    const original = this.#bindings.twinOf(schema);
    return original && { original, refined: false };
  }

  #isCopyOfMarked(schema: Schema): boolean {
    for (let copy = this.#originalOf(schema); copy; copy = this.#originalOf(copy.original)) {
      const { original } = copy;
      if (
        this.#bindings.of(original) ||
        parameterOf(original) !== undefined ||
        instanceOf(original)
      ) {
        return true;
      }
    }
    return false;
  }

  #refer(binding: Binding, at: Place): Type {
    if (binding.isId && !binding.module && !this.#named.has(binding)) {
      // Refusing the second at once also ends a factory that gives every copy the same id.
      const first = this.#unboundIds.get(binding.name);
      if (first) {
        const message = `Two different schemas have the id "${binding.name}": those at ${first.path} and ${at.path}.`;
        this.drafts.report("duplicate-name", message, at);
        return { kind: "never" };
      }
      this.#unboundIds.set(binding.name, at);
      binding.foundAt = at.path;
    }
    return this.declare(binding).ref;
  }

  #readGeneric(schema: Schema, at: Place): Type | undefined {
    const parameter = parameterOf(schema);
    if (parameter !== undefined) return { kind: "parameter", name: parameter };
    const instance = instanceOf(schema);
    const generic = instance && this.#bindings.of(instance.generic);
    if (!generic || !isPlainInstance(instance)) return undefined;
    const ref = this.#refer(generic, at);
    if (ref.kind !== "ref") return ref;
    const given = mapValues(instance.given, (each) => this.type(each, at));
    this.drafts.offerConcrete(given, () => this.#readAnonymous(schema, at));
    return { ...ref, arguments: given };
  }

  #readAnonymous(schema: Schema, at: Place): Type {
    let draft = this.#anonymous.get(schema);
    if (draft) return draft.ref;
    const body = isDeferred(schema) ? undefined : readBody(this, schema, at);
    if (body?.kind === "alias") return withTraits(body.type, body);
    draft = this.drafts.create(at, (place) => body ?? readBody(this, schema, place));
    this.#anonymous.set(schema, draft);
    return draft.ref;
  }
}
