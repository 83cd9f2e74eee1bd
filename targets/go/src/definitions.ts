import { docComment } from "./comments.js";
import type { FileContext, Mapped } from "./context.js";
import { alignRows, emptyFunction, type Row } from "./syntax.js";

/** A defined type. Its `type` and `codec` may have several lines. */
export interface Definition extends Mapped {
  readonly name: string;
  readonly doc?: readonly string[];
  readonly parameters?: readonly string[];
  /** Set for a type that can be the key of a map: whether all its values are strings in JSON. */
  readonly keyForm?: "string" | "number";
}

/** The names that a field cannot have, because every struct has a method of that name. */
export const methodNames: ReadonlySet<string> = new Set(["MarshalJSON", "UnmarshalJSON"]);

export function structType(rows: readonly Row[]): string {
  if (rows.length === 0) return "struct{}";
  return ["struct {", ...alignRows(rows).map((line) => `\t${line}`), "}"].join("\n");
}

export function writeType({ types, codecs, settings }: FileContext, definition: Definition): void {
  const { name, doc = [], parameters = [], type, codec, keyForm } = definition;
  const list = parameters.join(", ");
  const [declared, self] = list ? [`${name}[${list} any]`, `${name}[${list}]`] : [name, name];
  types.blank().lines(docComment(doc)).lines(`type ${declared} ${type}`.split("\n"));

  const method = (head: string, result: string): void => {
    codecs.blank().block(`func ${head} {`, () => codecs.lines(`return ${result}`.split("\n")));
  };
  const unmarshal = keyForm === "number" ? "zxUnmarshalNumber" : "zxUnmarshal";
  method(`(${self}) zxSchema() zxCodec`, codec);
  method(`(v *${self}) UnmarshalJSON(data []byte) error`, `${unmarshal}(data, v)`);
  method(`(v ${self}) MarshalJSON() ([]byte, error)`, "zxMarshal(v)");
  if (keyForm) {
    // Without these, encoding/json takes any key for the type.
    method(`(v *${self}) UnmarshalText(text []byte) error`, `${unmarshal}Text(text, v)`);
  }
  // An integer has none, or encoders such as YAML's would write it as a string.
  if (keyForm === "string") method(`(v ${self}) MarshalText() ([]byte, error)`, "zxMarshalText(v)");
  if (settings.quoteValues) codecs.blank().lines(emptyFunction(`func (${self}) zxQuotesValues()`));
}
