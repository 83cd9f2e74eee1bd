import { type Diagnostic, errorDiagnostic } from "../diagnostics.js";
import { type LayerInfo, marks, parameterOf } from "../layers/marks.js";
import type { Module } from "../model/declarations.js";
import { append, compareText } from "../model/graph.js";
import { idOf } from "./annotations.js";
import { definitionsFirst, exportName, isDownstream, lentNames } from "./exports.js";
import { findLayers } from "./find-layers.js";
import { type Def, defOf, isSchema, rootOf, type Schema } from "./schema.js";
import { findServices, type ServiceBinding } from "./services.js";
import { nameFor } from "./words.js";

export interface InputModule {
  /** The output file's path without an extension: `order`, or `billing/invoice`. */
  readonly name: string;
  /**
   * Schemas, layers and services are read, and everything else is passed over. Of two exports of
   * one schema, the first is its definition and the second an alias.
   */
  readonly exports: Readonly<Record<string, unknown>>;
  /** Gives the module's types names of their own. Modules without a namespace share one. */
  readonly namespace?: string;
  /** A layer index, which puts the module under the dependency rule. */
  readonly layer?: number;
  /** The inputs that it imports, directly or not. They tell a re-export from a definition. */
  readonly imports?: readonly string[];
}

export type ModuleHead = Pick<Module, "name" | "namespace" | "layer">;

/** One name of a schema: an export, a layer's property, or only an id. */
export interface Binding {
  readonly schema: Schema;
  /** The id, or the best name for the export. Clashes are settled later. */
  readonly name: string;
  readonly isId: boolean;
  readonly exported?: string;
  /** Absent when no input exports the schema. */
  readonly module?: ModuleHead;
  /** A layer gives this name to another layer's type. */
  readonly inherits?: boolean;
  /** The module that lends the name, when that module is not an input. */
  readonly lender?: string;
  /** Where a schema that is not exported was first met. */
  foundAt?: string;
}

export interface ExportedService extends ServiceBinding {
  readonly module: ModuleHead;
}

interface Export {
  readonly input: InputModule;
  readonly exported: string;
}

/** Finds the named schemas of the inputs, and of the layers that they reach. */
export class Bindings {
  readonly modules: ModuleHead[] = [];
  /** Grows as layers are discovered. */
  readonly all: Binding[] = [];
  readonly services: ExportedService[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The layers by the names they are exported under. */
  readonly layerExports = new Map<string, ModuleHead[]>();
  readonly #primary = new Map<Schema, Binding>();
  readonly #byDefinition = new Map<Def, Schema>();
  readonly #lent: ReadonlyMap<Schema, Binding>;
  readonly #layers = new Map<LayerInfo, ModuleHead>();
  readonly #heads = new Map<InputModule, ModuleHead>();

  constructor(unsorted: readonly InputModule[], imported: readonly InputModule[]) {
    this.#lent = lentNames(imported);
    const inputs = [...unsorted].sort((a, b) => compareText(a.name, b.name));
    const exports = new Map<unknown, Export[]>();
    for (const input of inputs) {
      definitionsFirst(input.exports).forEach((exported) => {
        append(exports, input.exports[exported], { input, exported });
      });
    }
    const layers = findLayers(exports, this.diagnostics);
    exports.forEach((places, value) => {
      places.sort(
        (a, b) => Number(isDownstream(a.input, b.input)) - Number(isDownstream(b.input, a.input)),
      );
      const { input, exported } = places[0] as Export;
      const services = findServices(value, exportName(input, exported));
      for (const service of services) {
        this.services.push({ ...service, module: this.#headOf(input) });
      }
      if (services.length > 0) return;
      if (!isSchema(value) || parameterOf(value) !== undefined) return;
      const owner = marks().owners.get(value);
      const comesFromLayer =
        owner &&
        (layers.get(owner) ?? [undefined]).some(
          (place) => !place || input.imports?.includes(place.input.name),
        );
      if (comesFromLayer) this.#addLayer(owner);
      this.#addExports(value, places);
    });
    for (const [layer, places] of layers) {
      for (const { exported } of places) append(this.layerExports, exported, this.#addLayer(layer));
    }
  }

  /** The binding whose declaration holds the schema. Its other bindings are aliases. */
  of(schema: Schema): Binding | undefined {
    const known = this.#primary.get(schema);
    if (known) return known;
    const owner = marks().owners.get(schema);
    if (owner) {
      this.#addLayer(owner);
      return this.#primary.get(schema);
    }
    const id = idOf(schema);
    const binding = id === undefined ? this.#lent.get(schema) : { schema, name: id, isId: true };
    if (binding) this.#primary.set(schema, binding);
    return binding;
  }

  /** The named schema that this one copies without saying so, as `.openapi()` does. */
  twinOf(schema: Schema): Schema | undefined {
    const named = this.#byDefinition.get(defOf(schema));
    return named && rootOf(named) !== schema ? named : undefined;
  }

  #addExports(schema: Schema, places: readonly Export[]): void {
    const id = this.#primary.has(schema) ? undefined : idOf(schema);
    const names = new Set([this.#primary.get(schema)?.name]);
    const bindings: Binding[] = [];
    places.forEach(({ input, exported: raw }) => {
      const exported = exportName(input, raw);
      const name = nameFor(exported);
      // A default export that has a name too, or a re-export, is no new type.
      if (names.has(name)) return;
      if (raw === "default" && places.some((each) => each.exported !== raw)) return;
      names.add(name);
      bindings.push({ schema, name, isId: false, exported, module: this.#headOf(input) });
    });
    const first = bindings[0];
    if (first && id !== undefined) {
      const standsForId = bindings.length === 1 ? first : bindings.find(({ name }) => name === id);
      this.#add({ ...first, exported: standsForId?.exported, name: id, isId: true });
      if (standsForId) bindings.splice(bindings.indexOf(standsForId), 1);
    }
    for (const binding of bindings) this.#add(binding);
  }

  #addLayer(layer: LayerInfo): ModuleHead {
    let module = this.#layers.get(layer);
    if (module) return module;
    module = this.#addModule({ name: layer.file, namespace: layer.namespace, layer: layer.index });
    this.#layers.set(layer, module);
    for (const [exported, schema] of layer.types) {
      const services = findServices(schema, exported);
      for (const service of services) this.services.push({ ...service, module });
      if (services.length > 0) continue;
      const id = this.#primary.has(schema) ? undefined : idOf(schema);
      const name = id ?? nameFor(exported);
      this.#add({
        schema,
        name,
        isId: id !== undefined,
        exported,
        module,
        inherits: layer.inherited.has(exported),
      });
    }
    return module;
  }

  #add(binding: Binding): void {
    this.all.push(binding);
    const { schema } = binding;
    if (!this.#primary.has(schema)) this.#primary.set(schema, binding);
    if (!this.#byDefinition.has(defOf(schema))) this.#byDefinition.set(defOf(schema), schema);
  }

  #headOf(input: InputModule): ModuleHead {
    const { name, namespace, layer } = input;
    const head =
      this.#heads.get(input) ??
      this.#addModule({
        name,
        ...(namespace && { namespace }),
        ...(layer !== undefined && { layer }),
      });
    this.#heads.set(input, head);
    return head;
  }

  #addModule(head: ModuleHead): ModuleHead {
    const twin = this.modules.find(({ name }) => name.toLowerCase() === head.name.toLowerCase());
    if (twin) {
      const [a, b] = [twin, head].map((each) =>
        each.namespace ? `the layer ${each.namespace}` : `the input ${each.name}`,
      );
      this.diagnostics.push(
        errorDiagnostic(
          "duplicate-module",
          `Both ${a} and ${b} would be written to the file "${head.name}".`,
        ),
      );
    }
    this.modules.push(head);
    return head;
  }
}
