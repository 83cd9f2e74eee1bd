import { type Model, readZod, type ServiceDefinition, type Type } from "@x/core";
import { throwErrors } from "../errors.js";
import { MODULE, singleFile } from "../protobuf/single-file.js";
import { INT32, INT64, withPlainItems } from "../protobuf/types.js";

export interface ZodToProtobufOptions {
  /** The default is `default`. */
  readonly packageName?: string;
  readonly typePrefix?: string;
  /** Objects of `z.function()` by the names of their services, or a list of definitions. */
  readonly services?: Readonly<Record<string, object>> | readonly ServiceDefinition[];
  /** Says at the top that the file is generated. The default is true. */
  readonly warningDeclaration?: boolean;
  /** Has no effect: a file of services has no root message. */
  readonly skipRootMessage?: boolean;
}

/** The text of a .proto file with these services and their messages. */
export function zodToProtobufService(options: ZodToProtobufOptions = {}): string {
  const { packageName = "default", typePrefix, services = [], warningDeclaration } = options;
  const settings = {
    packageName,
    typePrefix,
    banner: warningDeclaration,
    serviceSuffix: "",
    dates: "string",
  };
  return singleFile(readServices(services), { retype }, settings, "zodToProtobufService");
}

function readServices(services: NonNullable<ZodToProtobufOptions["services"]>): Model {
  const named: [string, object][] = Array.isArray(services)
    ? services.map((service) => [service.name, service])
    : Object.entries(services);
  const exports = Object.fromEntries(named);
  if (Object.keys(exports).length < named.length) throw new Error("Two services have one name.");
  const { model, diagnostics, nameOf } = readZod([{ name: MODULE, exports }], {
    safeIntegers: true,
  });
  throwErrors(diagnostics.filter(({ code }) => code !== "no-schemas"));
  const found = model.modules.flatMap((module) => module.services.map(({ name }) => name));
  for (const [name, service] of named) {
    if (found.includes(nameOf(service)?.name ?? "")) continue;
    throw new Error(`${name} is no service. Give an object of z.function(), or { name, methods }.`);
  }
  return model;
}

function retype(type: Type): Type {
  if (type.kind === "integer" || (type.kind === "number" && !type.format)) return INT32;
  return type.kind === "bigint" ? INT64 : withPlainItems(type);
}
