/** Lines are joined in batches, so that the pieces they were built from can be freed while young. */
const BATCH = 256;

/** Collects the lines of a file and indents them. */
export class CodeWriter {
  readonly #unit: string;
  #text = "";
  #batch: string[] = [];
  #indentation = "";
  #atBlockStart = true;
  #wantsBlank = false;

  /** `indent` is a number of spaces, or the text of one level. */
  constructor(indent: number | string) {
    this.#unit = typeof indent === "number" ? " ".repeat(indent) : indent;
  }

  /** The width of the current indentation, for deciding whether a line fits. */
  get column(): number {
    return this.#indentation.length;
  }

  line(text: string): this {
    if (this.#wantsBlank) this.#batch.push("");
    this.#batch.push(text === "" ? "" : this.#indentation + text);
    if (this.#batch.length >= BATCH) this.#flush();
    this.#wantsBlank = this.#atBlockStart = false;
    return this;
  }

  lines(texts: Iterable<string>): this {
    for (const text of texts) this.line(text);
    return this;
  }

  /** One empty line, and none at the start or end of a block or file. */
  blank(): this {
    this.#wantsBlank = !this.#atBlockStart;
    return this;
  }

  indented(write: () => void): this {
    const outer = this.#indentation;
    this.#indentation += this.#unit;
    this.#atBlockStart = true;
    write();
    this.#indentation = outer;
    this.#wantsBlank = this.#atBlockStart = false;
    return this;
  }

  block(open: string, write: () => void, close = "}"): this {
    return this.line(open).indented(write).line(close);
  }

  toString(): string {
    this.#flush();
    return this.#text;
  }

  #flush(): void {
    if (this.#batch.length > 0) this.#text += `${this.#batch.join("\n")}\n`;
    this.#batch = [];
  }
}
