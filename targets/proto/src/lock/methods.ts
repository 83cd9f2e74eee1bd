import { fold } from "../plan/names.js";
import type { ProtoFile } from "../plan/types.js";

/** A method of a .proto file, with the ids of its found messages. */
export interface FoundMethod {
  readonly service: string;
  readonly name: string;
  readonly request: string;
  readonly response: string;
}

/** Lets the messages of each method start from those that it had, whatever they were called. */
export function followMethods(files: readonly ProtoFile[], found: readonly FoundMethod[]): void {
  const stem = (service: string): string => fold(service).replace(/service$/, "");
  for (const service of files.flatMap(({ services }) => services)) {
    const own = found.filter((each) => stem(each.service) === stem(service.name));
    for (const { name, request, response } of service.rpcs) {
      const [old, rival] = own.filter((each) => fold(each.name) === fold(name));
      if (!old || rival) continue;
      request.ancestors.unshift(old.request);
      response.ancestors.unshift(old.response);
    }
  }
}
