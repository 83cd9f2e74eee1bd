import { createLookup, type Declaration, type Model, type Module, type Type } from "@x/core";
import type { NameScope } from "@x/kit";
import type { Report } from "../diagnostics.js";
import type { ProtoSettings } from "../options.js";
import { type Context, documented, emptyMessage, namesBehind, unwrap } from "./context.js";
import { emptyEnum, fillEnum } from "./enums.js";
import { planFiles } from "./files.js";
import { isCollection } from "./layouts.js";
import { fillMessage } from "./messages.js";
import { readMeta } from "./meta.js";
import { typeName, typeScope } from "./names.js";
import { NO_PAST, type PastNames, type Placed, placeDefinitions } from "./places.js";
import { Renames } from "./renames.js";
import { methodTypes, planService } from "./services.js";
import type { Definition, Message, ProtoFile } from "./types.js";

interface Plan {
  readonly files: readonly ProtoFile[];
  /** The message for a whole value. An inlined type gets a box that is in no file. */
  messageFor(type: Type): Message;
}

/** `model` has no generics left. */
export function planModel(
  model: Model,
  settings: ProtoSettings,
  report: Report,
  past: PastNames = NO_PAST,
): Plan {
  const lookup = createLookup(model);
  const files = planFiles(model.modules, settings);
  const places = placeDefinitions(model, files, past, report);
  const renames = new Renames(model, lookup, report);
  const context: Context = { settings, lookup, report, places, renames, definitions: new Map() };
  const scopes = new Map([...files.values()].map((file) => [file.package, typeScope()]));
  const sites = [...files].map(([module, file]) => ({
    module,
    file,
    scope: scopes.get(file.package) as NameScope,
  }));

  const pending: (() => void)[] = [];
  const fillLater = (message: Message, type: Type): void => {
    pending.push(() => {
      const { field: _pin, ...meta } = readMeta(context, { type }, message.path);
      fillMessage(context, message, type, meta);
    });
  };
  for (const { module, file, scope } of sites) {
    for (const [{ declaration, ref, isCopy }, definition] of declare(
      context,
      module,
      file,
      scope,
    )) {
      if (!isCopy) context.definitions.set(declaration, definition);
      file.definitions.push(definition);
      if (definition.kind === "message") fillLater(definition, ref);
      else if (declaration.kind === "enum") {
        pending.push(() => fillEnum(context, definition, declaration, scope));
      }
    }
  }
  for (const site of sites) {
    for (const service of site.module.services) {
      site.file.services.push(planService(context, service, { ...site, fillLater }));
    }
  }
  for (const module of model.modules) noteAliases(context, module);
  for (const fill of pending) fill();

  const messageFor = (type: Type): Message => {
    const names = namesBehind(type, lookup);
    const named = names.map((each) => context.definitions.get(each)).find(Boolean);
    if (named?.kind === "message") return named;
    const file = { path: "", package: "", docs: [], definitions: [], services: [] };
    const box = emptyMessage({ id: "", name: "", path: names[0]?.path ?? "", file });
    fillMessage(context, box, type, {});
    for (const { fields } of [box, ...box.wrappers]) {
      for (const [i, field] of fields.entries()) field.number = i + 1;
    }
    return box;
  };
  return { files: [...files.values()], messageFor };
}

function declare(
  context: Context,
  module: Module,
  file: ProtoFile,
  scope: NameScope,
): [Placed, Definition][] {
  const { settings, places, renames } = context;
  const ofMethods = new Set(methodTypes(context, module));
  const own = places
    .typesIn(module)
    .filter(({ declaration }) => !ofMethods.has(declaration) && !isInlined(context, declaration));
  const names = scope.claimAll(
    own.map(({ name }) => ({ text: name, wanted: settings.typePrefix + typeName(name) })),
  );
  return own.map((placed, i) => {
    const { declaration, id, ancestors, isCopy } = placed;
    const formerNames = isCopy ? [] : renames.namesOf(declaration);
    const head = {
      ...documented(declaration, settings),
      id,
      formerIds: formerNames.map((name) => places.idOf(module, name)),
      name: names[i] as string,
      path: declaration.path,
      anonymous: declaration.anonymous,
      file,
    };
    const definition =
      declaration.kind === "enum" ? emptyEnum(context, head, scope) : emptyMessage(head);
    definition.ancestors.push(
      ...ancestors,
      // In .proto files that are being adopted.
      ...formerNames.map((name) => `~${file.package}.${settings.typePrefix}${typeName(name)}`),
    );
    return [placed, definition];
  });
}

/** Protobuf has no aliases. One of a message is a copy, and one of a collection is its wrapper. */
function isInlined(context: Context, declaration: Declaration): boolean {
  if (declaration.kind !== "alias") return false;
  if (declaration.anonymous && declaration.type.kind === "ref") return true;
  const { inner, nullable } = unwrap(declaration.type, context.lookup);
  const shape = context.lookup.resolve(inner);
  if (shape.kind === "object" || shape.kind === "union") return nullable === true;
  return shape.kind !== "tuple" && !isCollection(context, shape);
}

/** A copy starts with its original's numbers, and a shared type with those of its former name. */
function noteAliases({ lookup, definitions, places }: Context, module: Module): void {
  for (const alias of module.declarations) {
    if (alias.kind !== "alias") continue;
    const original = namesBehind(alias.type, lookup)
      .map((each) => definitions.get(each))
      .find(Boolean);
    if (!original) continue;
    const copy = definitions.get(alias);
    copy?.ancestors.push(original.id);
    original.ancestors.push(places.idOf(module, alias.name));
  }
}
