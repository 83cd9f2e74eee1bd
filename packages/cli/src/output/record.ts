import { compareText } from "@x/core";
import { fail } from "../faults.js";
import { staysInside } from "../files.js";
import { isRecord } from "../values.js";

/** The folder of the records, inside the output folder. */
export const RECORDS = ".zodx";

const VERSION = 1;
const KINDS = ["banner", "plain", "keep"] as const;

/** A file that carries zodx's banner, one that does not, or one that is never removed. */
export type Kind = (typeof KINDS)[number];

/** The files that zodx wrote for one target, by their paths in the output folder. */
export type Written = ReadonlyMap<string, Kind>;

/** Each target has a record of its own, so runs for different targets cannot disturb each other. */
export function recordPath(target: string): string {
  return `${RECORDS}/${encodeURIComponent(target)}.json`;
}

/** It holds no hashes: they would make a merge conflict of every two changes to a schema. */
export function printRecord(written: Written): string {
  const files = Object.fromEntries([...written].sort(([a], [b]) => compareText(a, b)));
  return `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`;
}

export function parseRecord(text: string, file: string): Written {
  function damaged(reason: string): never {
    fail("damaged-record", `The record of generated files is damaged: ${reason}.`, { file });
  }
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    damaged(/^<{7}/m.test(text) ? "it holds a merge conflict" : "it is not JSON");
  }
  if (!isRecord(record) || typeof record.version !== "number") damaged("it has no version");
  if (record.version > VERSION) {
    const message = `The record of generated files has version ${record.version}, and this zodx reads version ${VERSION}.`;
    fail("newer-format", message, { file });
  }
  if (record.version !== VERSION) damaged(`there is no version ${record.version}`);
  if (!isRecord(record.files)) damaged("it lists no files");
  return new Map(
    Object.entries(record.files).map(([path, value]) => {
      if (!staysInside(path)) {
        damaged(`"${path}" is not inside the output folder`);
      }
      return [
        path,
        KINDS.find((kind) => kind === value) ?? damaged(`"${path}" is of an unknown kind`),
      ];
    }),
  );
}
