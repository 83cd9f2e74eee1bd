/** Code without its comments, on one line, so that tests compare declarations and not layout. */
export function declarations(code: string): string {
  return code
    .replace(/^\s*(\/\/.*|\/\*[\s\S]*?\*\/)/gm, "")
    .replace(/\s+/g, " ")
    .trim();
}
