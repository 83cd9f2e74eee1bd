import { type Diagnostic, errorDiagnostic, messageOf } from "../diagnostics.js";
import { type LayerInfo, marks, parameterOf } from "../layers/marks.js";
import type { Module } from "../model/declarations.js";
import { append, compareText } from "../model/graph.js";
import { idOf } from "./annotations.js";
import { definitionsFirst, type Export, exportName, isDownstream, lentNames } from "./exports.js";
import { findLayers } from "./find-layers.js";
import { type Member, membersOf, modulesLast } from "./namespaces.js";
import { type Def, defOf, isSchema, rootOf, type Schema } from "./schema.js";
import { findServices, type ServiceBinding } from "./services.js";
import { nameFor } from "./words.js";
import { contentOf } from "./zod3/definitions.js";

export interface InputModule {
  /** The output file's path without an extension: `order`, or `billing/invoice`. */
  readonly name: string;
  /**
   * Schemas, layers, services and namespaces of them are read, and everything else is passed over.
   * Of two exports of one schema, the first is its definition and the second an alias.
   */
  readonly exports: Readonly<Record<string, unknown>>;
  /** Gives the module's types names of their own. Modules without a namespace share one. */
  readonly namespace?: string;
  /** A layer index, which puts the module under the dependency rule. */
  readonly layer?: number;
  /** The inputs that it imports, directly or not. They tell a re-export from a definition. */
  readonly imports?: readonly string[];
  /** The exports that its own text declares. They decide where two inputs import each other. */
  readonly defines?: readonly string[];
  /** Names that are declared as a `namespace`, which at run time looks like any other object. */
  readonly namespaces?: readonly string[];
  /** Names that are declared as variables. An object in neither list is judged by its keys. */
  readonly variables?: readonly string[];
}

export type ModuleHead = Pick<Module, "name" | "namespace" | "layer">;

/** One name of a schema: an export, a layer's property, or only an id. */
export interface Binding {
  readonly schema: Schema;
  /** The id, or the best name for the export. Clashes are settled later. */
  readonly name: string;
  readonly isId: boolean;
  /** `Billing.Invoice`, for a member of a namespace. */
  readonly exported?: string;
  /** Only for a member of a namespace: the name to fall back on. */
  readonly qualified?: string;
  /** Its schema path, where the name alone does not tell it from another module's export. */
  path?: string;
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

/** Something wrong with an export, which matters only if one of its `names` is wanted. */
export interface ExportFault {
  readonly diagnostic: Diagnostic;
  readonly names: readonly string[];
}

/** Finds the named schemas of the inputs, and of the layers that they reach. */
export class Bindings {
  readonly modules: ModuleHead[] = [];
  /** Grows as layers are discovered. */
  readonly all: Binding[] = [];
  readonly services: ExportedService[] = [];
  /** The schemas of exported namespaces that wait for `bindMembers`. */
  readonly members: Binding[] = [];
  readonly faults: ExportFault[] = [];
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
        const place = { input, exported };
        this.#guard([place], () => append(exports, input.exports[exported], place));
      });
    }
    const members: Member[] = [];
    const seen = new Set<unknown>();
    modulesLast(exports).forEach(([value, places]) => {
      places.sort((a, b) => Number(isDownstream(a, b)) - Number(isDownstream(b, a)));
      const isReadable = this.#guard(places, () => {
        for (const member of membersOf(value, places[0] as Export, seen)) {
          if (member.isType) members.push(member);
          else if (!exports.has(member.value)) exports.set(member.value, [member]);
        }
      });
      if (!isReadable) exports.delete(value);
    });
    const layers = findLayers(exports, (diagnostic, places) => this.#report(diagnostic, places));
    exports.forEach((places, value) => {
      this.#guard(places, () => this.#addValue(value, places, layers));
    });
    for (const [layer, places] of layers) {
      for (const { exported } of places) append(this.layerExports, exported, this.#addLayer(layer));
    }
    this.#tellTwinsApart();
    this.#addMembers(members, exports);
  }

  /**
   * Makes the members of namespaces known. Until then they are read as any schema that is not
   * exported, so that the other exports keep the names and shapes that they have without them.
   */
  bindMembers(): void {
    for (const member of this.members) {
      const owner = marks().owners.get(member.schema);
      if (owner) this.#addLayer(owner);
      if (this.#primary.get(member.schema)?.name !== member.name) this.#add(member);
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
    const content = contentOf(schema);
    const owner = content && marks().owners.get(content);
    if (owner && Reflect.get(schema, "description") && !this.#byDefinition.has(defOf(schema)))
      this.#addLayer(owner);
    const named = this.#byDefinition.get(defOf(schema));
    return named && rootOf(named) !== schema ? named : undefined;
  }

  #guard(places: readonly Export[], read: () => void): boolean {
    try {
      read();
      return true;
    } catch (thrown) {
      const message = `Reading the exports threw: ${messageOf(thrown)}`;
      this.#report(errorDiagnostic("invalid-schema", message, places[0]?.exported), places);
      return false;
    }
  }

  #report(diagnostic: Diagnostic, places: readonly Export[]): void {
    const names = places.flatMap(({ exported }) => [exported, nameFor(exported)]);
    this.faults.push({ diagnostic, names });
  }

  #addValue(
    value: unknown,
    places: readonly Export[],
    layers: ReadonlyMap<LayerInfo, readonly Export[]>,
  ): void {
    const { input, exported } = places[0] as Export;
    const services = findServices(value, exportName(input, exported).replace(/^.*\./, ""));
    for (const service of services) this.services.push({ ...service, module: this.#headOf(input) });
    if (services.length > 0 || !isSchema(value) || parameterOf(value) !== undefined) return;
    const owner = marks().owners.get(value);
    const comesFromLayer =
      owner &&
      (layers.get(owner) ?? [undefined]).some(
        (place) => !place || input.imports?.includes(place.input.name),
      );
    if (comesFromLayer) this.#addLayer(owner);
    this.#addExports(value, places);
  }

  /** Looks after the exports that several modules have under one name. */
  #tellTwinsApart(): void {
    const namesakes = new Map<string, Binding[]>();
    for (const each of this.all)
      append(namesakes, (!each.isId && each.exported) || each.name, each);
    for (const twins of namesakes.values()) {
      if (twins.every(({ module }) => module === twins[0]?.module)) continue;
      // An id was given to get out of this clash, so the export's name is not kept beside it.
      const spare = twins.filter((each) => {
        const primary = this.#primary.get(each.schema);
        const hasRival = twins.some(
          (it) => it.schema !== each.schema && it.module?.namespace === each.module?.namespace,
        );
        return hasRival && !each.isId && primary?.isId && primary.module === each.module;
      });
      for (const each of spare) this.all.splice(this.all.indexOf(each), 1);
      if (twins.length - spare.length < 2) continue;
      for (const each of twins) each.path = `${each.module?.name}.${each.name}`;
    }
  }

  /** A member of a module has its own name, if no other has that. Any other has its namespace's in front. */
  #addMembers(all: readonly Member[], exports: ReadonlyMap<unknown, readonly Export[]>): void {
    const owners = new Map<string, Set<unknown>>();
    const note = (name: string, value: unknown): void => {
      owners.set(name, (owners.get(name) ?? new Set()).add(value));
    };
    const members = all.filter(
      ({ value, name }) => !exports.get(value)?.some(({ exported }) => nameFor(exported) === name),
    );
    if (members.length === 0) return;
    for (const { name, schema } of this.all) note(name, schema);
    for (const { name, value, inModule } of members) if (inModule) note(name, value);
    const given = new Map<Schema, string[]>();
    for (const member of members) {
      const { input, exported, qualified, inModule } = member;
      const schema = member.value as Schema;
      const id = exports.has(schema) ? undefined : idOf(schema);
      const name =
        id ?? (inModule && owners.get(member.name)?.size === 1 ? member.name : qualified);
      if (given.get(schema)?.includes(name)) continue;
      append(given, schema, name);
      const module = this.#headOf(input);
      const binding = { schema, name, isId: id !== undefined, exported, qualified, module };
      // Only Zod 4 schemas can have been generated before, as parts of other exports.
      if ("_zod" in schema) this.members.push(binding);
      else this.#add(binding);
    }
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
    this.modules.push(head);
    return head;
  }
}
