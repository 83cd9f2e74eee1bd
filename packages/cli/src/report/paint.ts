import { styleText } from "node:util";

export type Paint = (
  style: "red" | "green" | "yellow" | "cyan" | "dim" | "bold",
  text: string,
) => string;

export const plain: Paint = (_style, text) => text;

/** Colour only for a terminal that wants it. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
  if (!stream.isTTY || !stream.hasColors()) return plain;
  return (style, text) => styleText(style, text, { validateStream: false });
}
