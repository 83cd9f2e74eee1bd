import { readFileSync } from "node:fs";
import { messageOf } from "@x/core";
import type { Place, Problems } from "./problems.js";

/** A schema file with plain line feeds and no byte-order mark. */
export function readSchemaText(file: string, problems: Problems, from?: Place): string | undefined {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (thrown) {
    problems.error("unreadable-schema", from ?? { file }, `Cannot read it: ${messageOf(thrown)}`);
    return undefined;
  }
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, "\n");
  try {
    return decode(true);
  } catch {
    const line = decode(false).split("\ufffd")[0]?.split("\n").length;
    problems.error(
      "text-encoding",
      { file, line },
      `This line is not valid ${encoding.toUpperCase()}.`,
    );
    return undefined;
  }
}

/** A schema starts with an ASCII character, so a zero byte tells UTF-16 without a mark too. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}
