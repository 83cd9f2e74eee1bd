const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n" };

/** A Protobuf string literal. What cannot be seen is written as octal bytes. */
export function quote(text: string): string {
  const octal = (char: string): string =>
    [...new TextEncoder().encode(char)]
      .map((byte) => `\\${byte.toString(8).padStart(3, "0")}`)
      .join("");
  return `"${text.replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, (char) => ESCAPES[char] ?? octal(char))}"`;
}

export function comment(lines: readonly string[]): string[] {
  return lines.map((line) => `// ${line}`.trimEnd());
}
