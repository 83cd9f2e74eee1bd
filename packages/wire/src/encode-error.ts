/** A value does not have its schema's shape, or JSON cannot hold it. */
export class EncodeError extends Error {
  override readonly name = "EncodeError";
  /** Where the value would have stood in the document. */
  readonly path: readonly (string | number)[];

  constructor(path: readonly (string | number)[], problem: string) {
    super(`Cannot encode ${path.length > 0 ? printPath(path) : "the value"}: ${problem}.`);
    this.path = path;
  }
}

function printPath(path: readonly (string | number)[]): string {
  const isName = (key: string | number): boolean => /^[A-Za-z_$][\w$]*$/.test(String(key));
  const steps = path.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return steps.join("").replace(/^\./, "");
}
