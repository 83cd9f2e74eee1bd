import { type Model, mapTypes, type Type } from "@x/core";

/** Gives each declaration, and each reference to it, the name that `rename` returns. */
export function renameTypes(model: Model, rename: (module: string, name: string) => string): Model {
  const renamed = (type: Type): Type =>
    type.kind === "ref" ? { ...type, name: rename(type.module, type.name) } : type;
  const modules = model.modules.map((module) => ({
    ...module,
    declarations: module.declarations.map((declaration) => ({
      ...mapTypes(declaration, renamed),
      name: rename(module.name, declaration.name),
    })),
    services: module.services.map((service) => mapTypes(service, renamed)),
  }));
  return { ...model, modules };
}
