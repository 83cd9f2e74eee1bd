import { docComment } from "./comments.js";
import type { FileContext, Mapped } from "./context.js";
import { alignRows, type Row } from "./syntax.js";

/** A defined type. Its `type` and `codec` may have several lines. */
export interface Definition extends Mapped {
  readonly name: string;
  readonly doc?: readonly string[];
  readonly parameters?: readonly string[];
}

/** The names that a field cannot have, because every type has a method of that name. */
export const methodNames: ReadonlySet<string> = new Set(["MarshalJSON", "UnmarshalJSON"]);

export function structType(rows: readonly Row[]): string {
  if (rows.length === 0) return "struct{}";
  return ["struct {", ...alignRows(rows).map((line) => `\t${line}`), "}"].join("\n");
}

export function writeType({ types, codecs }: FileContext, definition: Definition): void {
  const { name, doc = [], parameters = [], type, codec } = definition;
  const list = parameters.join(", ");
  const [declared, self] = list ? [`${name}[${list} any]`, `${name}[${list}]`] : [name, name];
  types.blank().lines(docComment(doc)).lines(`type ${declared} ${type}`.split("\n"));

  codecs.blank().block(`func (${self}) zxSchema() zxCodec {`, () => {
    codecs.lines(`return ${codec}`.split("\n"));
  });
  codecs.blank().block(`func (v *${self}) UnmarshalJSON(data []byte) error {`, () => {
    codecs.line("return zxUnmarshal(data, v)");
  });
  codecs.blank().block(`func (v ${self}) MarshalJSON() ([]byte, error) {`, () => {
    codecs.line("return zxMarshal(v)");
  });
}
