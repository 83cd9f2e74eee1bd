import type { CodeWriter } from "@x/kit";
import type { Report } from "../diagnostics.js";
import type { ProtoSettings } from "../options.js";
import { mapEntryName } from "../plan/names.js";
import {
  type Definition,
  type Documented,
  type Enum,
  type Field,
  type Message,
  type Numbered,
  ONEOF_NAME,
  type Reserved,
} from "../plan/types.js";
import type { References } from "./references.js";
import { fieldRules } from "./rules.js";
import { comment, quote } from "./text.js";

export interface Printer {
  readonly out: CodeWriter;
  readonly references: References;
  readonly settings: ProtoSettings;
  readonly report: Report;
}

export function printDefinition(printer: Printer, definition: Definition): void {
  if (definition.kind === "enum") printEnum(printer, definition);
  else printMessage(printer, definition);
}

export function printBlock(
  out: CodeWriter,
  head: string,
  { docs, deprecated }: Documented,
  isEmpty: boolean,
  printBody: () => void,
): void {
  out.blank().lines(comment(docs));
  if (isEmpty && !deprecated) {
    out.line(`${head} {}`);
    return;
  }
  out.block(`${head} {`, () => {
    if (deprecated) out.line("option deprecated = true;").blank();
    printBody();
  });
}

function printEnum({ out }: Printer, definition: Enum): void {
  const zero = definition.values.find(({ number }) => number === 0);
  printBlock(out, `enum ${definition.name}`, definition, false, () => {
    out.lines(reservedLines(definition.reserved)).blank();
    if (zero) printNumbered(out, "", zero, []);
    else out.line(`${definition.zeroName} = 0;`);
    for (const value of definition.values) if (value !== zero) printNumbered(out, "", value, []);
  });
}

function printMessage(printer: Printer, message: Message): void {
  const { out } = printer;
  const { fields, wrappers, parent = message } = message;
  const hidden = new Set([
    ...parent.wrappers.map(({ name }) => name),
    ...[...parent.fields, ...fields]
      .filter(({ label }) => label === "map")
      .map(({ name }) => mapEntryName(name)),
  ]);
  const reserved = reservedLines(message.reserved);
  const isOneof = message.shape === "union" && fields.length > 0;
  const printFields = (): void => {
    if (isOneof && printer.settings.validate) {
      out.line(`option (${validation(printer, "oneof")}).required = true;`).blank();
    }
    for (const field of fields) printField(printer, field, hidden);
  };
  printBlock(out, `message ${message.name}`, message, fields.length + reserved.length === 0, () => {
    out.lines(reserved).blank();
    if (isOneof) out.block(`oneof ${ONEOF_NAME} {`, printFields);
    else printFields();
    for (const wrapper of wrappers) printMessage(printer, wrapper);
  });
}

function printField(printer: Printer, field: Field, hidden: ReadonlySet<string>): void {
  const { label, mapKey, jsonName } = field;
  const element = printer.references.to(field.element, hidden);
  const labelled = label === "plain" ? element : `${label} ${element}`;
  const type = mapKey ? `map<${mapKey.type}, ${element}>` : labelled;
  const options = jsonName === undefined ? [] : [`json_name = ${quote(jsonName)}`];
  const rules = printer.settings.validate ? fieldRules(field, printer.report) : [];
  const annotations = rules.map((rule) => `(${validation(printer, "field")}).${rule}`);
  printNumbered(printer.out, `${type} `, field, [...options, ...annotations]);
}

function validation({ references }: Printer, extension: "field" | "oneof"): string {
  references.imports.add("buf/validate/validate.proto");
  return references.qualified(`buf.validate.${extension}`);
}

function printNumbered(
  out: CodeWriter,
  type: string,
  { name, number, docs, deprecated }: Numbered,
  given: readonly string[],
): void {
  const options = deprecated ? [...given, "deprecated = true"] : given;
  const line = `${type}${name} = ${number}`;
  out.lines(comment(docs));
  if (options.length > 1) {
    const lines = options.map((option, i) => (i < options.length - 1 ? `${option},` : option));
    out.block(`${line} [`, () => out.lines(lines), "];");
  } else out.line(options.length === 0 ? `${line};` : `${line} [${options[0]}];`);
}

function reservedLines({ ranges, names }: Reserved): string[] {
  const numbers = ranges.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`));
  return [numbers, names.map(quote)]
    .filter((list) => list.length > 0)
    .map((list) => `reserved ${list.join(", ")};`);
}
