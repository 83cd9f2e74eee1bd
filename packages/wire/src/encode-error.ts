const MAX_KEY = 100;
const MAX_PATH = 400;

/** A value does not have its schema's shape, or JSON cannot hold it. */
export class EncodeError extends Error {
  override readonly name = "EncodeError";
  /** Where the value would have stood in the document. A long key is cut. */
  readonly path: readonly (string | number)[];

  constructor(path: readonly (string | number)[], problem: string) {
    const keys = path.map((key) => (typeof key === "string" ? cutKey(key) : key));
    super(`Cannot encode ${keys.length > 0 ? printPath(keys) : "the value"}: ${problem}.`);
    this.path = keys;
  }
}

function cutKey(key: string): string {
  const points = [...key.slice(0, 2 * MAX_KEY + 1)];
  return points.length > MAX_KEY ? `${points.slice(0, MAX_KEY).join("")}…` : key;
}

function printPath(path: readonly (string | number)[]): string {
  const isName = (key: string | number): boolean => /^[A-Za-z_$][\w$]*$/.test(String(key));
  const steps = path.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`));
  const points = [...steps.join("").replace(/^\./, "")];
  if (points.length > MAX_PATH) points.splice(MAX_PATH / 2, points.length - MAX_PATH + 1, "…");
  return points.join("");
}
