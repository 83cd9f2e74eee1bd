import { type Model, type Module, readZod } from "@x/core";
import { refuseUnknown, throwErrors } from "../errors.js";
import { findBadPractices } from "./advice.js";
import { withSuffixes } from "./suffixes.js";
import { isSchema, type Schema } from "./walk.js";

export interface AstOptions {
  /** Refuses unions that are not discriminated, and intersections of other things than objects. */
  readonly strict?: boolean;
}

/** A model, and the one of its modules that a transpiler is to write. */
export interface AstNodes {
  readonly model: Model;
  readonly module: string;
}

const MODULE = "zodx-schemas";
/** The name of a schema that has none of its own. */
const ROOT = "Root";

export class Zod2Ast {
  readonly #strict: boolean;

  constructor(options: AstOptions = {}) {
    this.#strict = isStrict(options);
  }

  build(schema: Schema): AstNodes {
    const complaint = "build takes a Zod schema. A layer has its own method, transpile.";
    if (!isSchema(schema)) throw new TypeError(complaint);
    const nodes = withoutRootAlias(read(schema, complaint, [ROOT]));
    const name = nodes.model.modules.at(-1)?.declarations.findLast((each) => !each.anonymous)?.name;
    if (this.#strict) throwErrors(findBadPractices({ [name ?? ROOT]: schema }));
    return nodes;
  }
}

export function buildLayer(layer: object, options: AstOptions = {}): AstNodes {
  const strict = isStrict(options);
  const name = layer.constructor.name || "This class";
  const complaint = `${name} is not a layer with schemas. Give it a decorator such as @Domain.`;
  // Read alone, the layer comes after all that it imports.
  const own = read(layer, complaint, [ROOT]).modules.at(-1) as Module;
  if (strict) throwErrors(findBadPractices({ ...layer }));
  // The other layers are read whole, so that their types have the names that they have by themselves.
  return { model: read(layer, complaint), module: own.name };
}

function isStrict(options: AstOptions): boolean {
  refuseUnknown("Zod2Ast", options, ["strict"]);
  return options.strict ?? true;
}

/** Throws `complaint` if `root` has nothing to read. */
function read(root: unknown, complaint: string, only?: readonly string[]): Model {
  // zod-to-x gives an integer type to Zod 3's `.int()`.
  const result = readZod([{ name: MODULE, exports: { [ROOT]: root } }], {
    only,
    safeIntegers: true,
  });
  const { model, diagnostics } = result;
  throwErrors(diagnostics.filter(({ code }) => code !== "unknown-export" && code !== "no-schemas"));
  if (model.modules.length === 0) throw new TypeError(complaint);
  return withSuffixes(result);
}

/** A layer's type, or a described copy of a named schema, needs no second name. */
function withoutRootAlias(model: Model): AstNodes {
  const module = model.modules.find(({ name }) => name === MODULE) as Module;
  const root = module.declarations.find(({ name }) => name === ROOT);
  const type = root?.kind === "alias" ? root.type : undefined;
  if (type?.kind !== "ref" || type.arguments || type.orUndefined || type.readonly) {
    return { model, module: MODULE };
  }
  const description = root?.description;
  const modules = model.modules.map((each) => ({
    ...each,
    declarations: each.declarations
      .filter((declaration) => declaration !== root)
      .map((declaration) =>
        description && each.name === type.module && declaration.name === type.name
          ? { ...declaration, description }
          : declaration,
      ),
  }));
  const used = modules.filter(({ declarations }) => declarations.length > 0);
  return { model: { ...model, modules: used }, module: type.module };
}
