const MAX_KEY = 100;
const MAX_PATH = 400;
const MAX_MESSAGE = 1000;

/** A value does not have its schema's shape, or JSON cannot hold it. */
export class EncodeError extends Error {
  override readonly name = "EncodeError";
  /** Where the value would have stood in the document. A long key is cut. */
  readonly path: readonly (string | number)[];

  constructor(path: readonly (string | number)[], problem: string) {
    const keys = path.map((key) => (typeof key === "string" ? cut(key, MAX_KEY) : key));
    const place = keys.length > 0 ? printPath(keys) : "the value";
    super(cut(`Cannot encode ${place}: ${problem}.`, MAX_MESSAGE - 1));
    this.path = keys;
  }
}

/** The first `limit` code points, with "…" for any more. */
function cut(text: string, limit: number): string {
  const points = [...text.slice(0, 2 * limit + 1)];
  return points.length > limit ? `${points.slice(0, limit).join("")}…` : text;
}

function printPath(path: readonly (string | number)[]): string {
  const isName = (key: string | number): boolean => /^[A-Za-z_$][\w$]*$/.test(String(key));
  const steps = path.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`));
  const points = [...steps.join("").replace(/^\./, "")];
  if (points.length > MAX_PATH) points.splice(MAX_PATH / 2, points.length - MAX_PATH + 1, "…");
  return points.join("");
}
