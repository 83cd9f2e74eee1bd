import type { Declaration, Method, Module, Service, Type } from "@x/core";
import type { NameScope } from "@x/kit";
import { type Context, documented, emptyMessage, namesBehind } from "./context.js";
import { claimFirst, idPart, typeName, typeScope } from "./names.js";
import type { Message, ProtoFile, ProtoService, Rpc } from "./types.js";

interface ServiceSite {
  readonly module: Module;
  readonly file: ProtoFile;
  readonly scope: NameScope;
  /** Asks for a message to be filled once every type has its name. */
  fillLater(message: Message, type: Type): void;
}

/** The unnamed types that are a method's whole input or output. They are declared with the method. */
export function methodTypes({ lookup }: Context, { services }: Module): Declaration[] {
  return services
    .flatMap(({ name, methods }) =>
      methods.flatMap(({ input, output }) => [input, output].map((type) => ({ name, type }))),
    )
    .flatMap(({ name, type }) => {
      const declaration =
        type?.kind === "ref" && !type.orUndefined ? lookup.declaration(type) : undefined;
      const isOwn =
        declaration?.anonymous &&
        (declaration.kind === "object" || declaration.kind === "union") &&
        declaration.path.startsWith(name) &&
        /^(\.[^.[]+|\[".*"\])\.(input|output)$/s.test(declaration.path.slice(name.length));
      return isOwn ? [declaration] : [];
    });
}

export function planService(context: Context, service: Service, site: ServiceSite): ProtoService {
  const { settings } = context;
  const plain = typeName(service.name, "Service");
  const suffix = plain.endsWith(settings.serviceSuffix) ? "" : settings.serviceSuffix;
  const head = {
    id: context.places.idOf(site.module, service.name),
    key: service.name,
    name: site.scope.claim(plain + suffix),
  };
  const wishes = service.methods.map(({ name }) => ({
    text: name,
    wanted: typeName(name, "Method"),
  }));
  // Numbering them would send deployed clients to the wrong handler when the second is added.
  for (const wish of wishes) {
    const first = wishes.find(({ wanted }) => wanted === wish.wanted);
    if (first === wish) continue;
    const problem = `The methods ${first?.text} and ${wish.text} would both be the RPC ${wish.wanted}.`;
    context.report.add("invalid-service", problem, { path: service.name });
  }
  const names = typeScope().claimAll(wishes);
  const rpcs = service.methods.map((method, i): Rpc => {
    const name = names[i] as string;
    const { streaming } = method;
    return {
      ...documented(method, settings),
      key: method.name,
      name,
      request: planMessage(context, site, head, method, `${name}Request`, "input"),
      response: planMessage(context, site, head, method, `${name}Response`, "output"),
      requestStream: streaming === "client" || streaming === "bidirectional",
      responseStream: streaming === "server" || streaming === "bidirectional",
    };
  });
  return { ...head, ...documented(service, settings), rpcs };
}

/** Every method has messages of its own, so that one can grow without changing another. */
function planMessage(
  { settings, lookup, definitions }: Context,
  site: ServiceSite,
  service: Pick<ProtoService, "id" | "key" | "name">,
  method: Method,
  plainName: string,
  side: "input" | "output",
): Message {
  const { file, scope } = site;
  const type = method[side];
  const id = `${service.id}/${idPart(method.name)}/${side}`;
  const [short, long] = [plainName, service.name + plainName].map(
    (name) => settings.typePrefix + name,
  ) as [string, string];
  const [declaration] = type && !lookup.resolve(type).orUndefined ? namesBehind(type, lookup) : [];
  const original = declaration && definitions.get(declaration);
  if (
    original?.kind === "message" &&
    original.file.package === file.package &&
    original.methodId === undefined &&
    [short, long].includes(original.name)
  ) {
    original.methodId = id;
    return original;
  }

  const message = emptyMessage({
    id,
    methodId: id,
    name: claimFirst(scope, (n) => [short, long][n - 1] ?? `${long}${n - 1}`),
    path: `${service.key}.${method.name}.${side}`,
    file,
    ancestors: original ? [original.id] : [],
    ...(declaration?.anonymous && documented(declaration, settings)),
  });
  if (declaration && !original && (declaration.kind === "object" || declaration.kind === "union")) {
    definitions.set(declaration, message);
  }
  file.definitions.push(message);
  if (type) site.fillLater(message, type);
  return message;
}
