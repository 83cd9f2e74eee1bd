/** Collects the lines of a file and indents them. */
export class CodeWriter {
  readonly #unit: string;
  readonly #lines: string[] = [];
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
    if (this.#wantsBlank) this.#lines.push("");
    this.#lines.push(text === "" ? "" : this.#indentation + text);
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
    return this.#lines.length === 0 ? "" : `${this.#lines.join("\n")}\n`;
  }
}
