import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Chance } from "../documents/chance.js";
import { examplesOf } from "../documents/examples.js";
import { isObject, parseJson } from "../json.js";
import { defineSuite, type Entry, RawText, type Schema, type Suite } from "../suite.js";

const EXAMPLES_PER_SCHEMA = 3;

/**
 * Every schema that the Model Context Protocol's SDK exports, with documents derived from them.
 * `ZODX_MCP_SAMPLES` may name a JSON file with more: `{ "ToolSchema": [document, …], … }`.
 */
export function mcp(): Suite {
  const schemas = Object.entries(loadSdk()).filter(
    (entry): entry is [string, Schema] => isObject(entry[1]) && "_zod" in entry[1],
  );
  const extra = loadSamples(
    process.env.ZODX_MCP_SAMPLES,
    schemas.map(([name]) => name),
  );
  const entries = schemas.map(([name, schema]): [string, Entry] => {
    const derived = examplesOf(schema, EXAMPLES_PER_SCHEMA, new Chance(0, name));
    return [name, [schema, ...derived.map((text) => new RawText(text)), ...(extra[name] ?? [])]];
  });
  return defineSuite("mcp", Object.fromEntries(entries));
}

function loadSdk(): Record<string, unknown> {
  try {
    return createRequire(import.meta.url)("@modelcontextprotocol/sdk/types.js");
  } catch (cause) {
    const cure = "npm install --save-dev @modelcontextprotocol/sdk@1.32.3";
    throw new Error(`The mcp suite could not load its schemas. Install them: ${cure}`, { cause });
  }
}

function loadSamples(
  file: string | undefined,
  names: readonly string[],
): Record<string, unknown[]> {
  if (!file) return {};
  const refuse = (problem: string): never => {
    throw new Error(`ZODX_MCP_SAMPLES names ${file}, which ${problem}.`);
  };
  let bytes = Buffer.alloc(0);
  try {
    bytes = readFileSync(file);
  } catch (thrown) {
    refuse(`cannot be read (${(thrown as NodeJS.ErrnoException).code})`);
  }
  if (!isUtf8(bytes)) refuse("is not in UTF-8");
  // The decoder drops a byte-order mark.
  const samples = parseJson(new TextDecoder().decode(bytes));
  if (!isObject(samples)) return refuse("is not a JSON object");
  for (const [name, documents] of Object.entries(samples)) {
    if (!names.includes(name)) {
      refuse(`has samples for ${name}, but the SDK exports no such schema`);
    }
    if (!Array.isArray(documents)) refuse(`does not have an array of documents for ${name}`);
  }
  return samples as Record<string, unknown[]>;
}
