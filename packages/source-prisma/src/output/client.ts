import { dirname, join, relative, resolve, sep } from "node:path";
import type { Block } from "../database.js";

/** Where the Zod target's files go. */
export interface Destination {
  readonly folder?: string;
  /** How imports of TypeScript files end there. */
  readonly importExtension?: string;
}

/** How generated code reaches the client. Absent when the schema generates none. */
export function clientImport(
  blocks: readonly Block[],
  module: string,
  { folder, importExtension }: Destination,
): string | undefined {
  const client = blocks.find(({ provider }) => /^prisma-client(?:-js|-ts)?$/.test(provider));
  if (!client) return undefined;
  if (!client.output || !folder) return "@prisma/client";
  const output = resolve(dirname(client.place.file), client.output);
  const extension = importExtension ?? client.values.importFileExtension ?? "js";
  const suffix = extension === "none" || extension === "" ? "" : `.${extension}`;
  const entry = client.provider === "prisma-client-js" ? "index.js" : `client${suffix}`;
  const path = relative(dirname(join(folder, module)), join(output, entry))
    .split(sep)
    .join("/");
  return path.startsWith("../") ? path : `./${path}`;
}
