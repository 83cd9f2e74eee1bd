import type { BigintType, LiteralType, NumberType, Resolved } from "@x/core";
import { integerRange, integerWidth } from "@x/kit";
import type { Context } from "./context.js";
import { holds, INTEGER_RANGES, isIntegerScalar } from "./integers.js";
import type { FieldMeta } from "./meta.js";
import type { Leaf } from "./types.js";

/** A type that could hold a schema's values. */
interface Choice extends Omit<Leaf, "kind" | "source"> {
  /** What it would lose, to follow "which". */
  readonly loss?: string;
}

const TIMESTAMP = "google.protobuf.Timestamp";
const DATE = "google.type.Date";
const WHOLE_ONLY = "holds only whole numbers in its range";

export function planLeaf(context: Context, source: Resolved, meta: FieldMeta, path: string): Leaf {
  const [usual, ...others] = choicesFor(context, source, meta);
  const choices = [...others, usual];
  const asked = choices.find(({ type }) => type === meta.type);
  if (meta.type !== undefined && !asked) {
    const names = [...new Set(choices.map(({ type }) => type))].join(", ");
    const problem = `proto.type is "${meta.type}", but this ${source.kind} can only be: ${names}.`;
    context.report.add("invalid-meta", problem, { path });
  }
  const { loss, range, ...choice } = asked ?? usual;
  if (loss) {
    const cure = `To lose nothing, send it as ${usual.type}. The type ${choice.type} was chosen by .meta({ proto: { type } }), or by the options of the source that read this schema.`;
    const problem = `This ${source.kind} is sent as ${choice.type}, which ${loss}.`;
    context.report.add("proto-loss", problem, { path, ...(!usual.loss && { hint: cure }) });
  }
  return { kind: "leaf", source, ...choice, ...(!asked && range && { range }) };
}

/** The first is the one to use unless the author asks for another. */
function choicesFor(
  { settings }: Context,
  source: Resolved,
  { column }: FieldMeta,
): [Choice, ...Choice[]] {
  const prefer = (type: Leaf["type"], choices: Choice[]): [Choice, ...Choice[]] => [
    choices.find((each) => each.type === type) as Choice,
    ...choices,
  ];
  const timeType = (isDay: boolean, isTime: boolean): Leaf["type"] => {
    if (isDay && settings.googleDate) return DATE;
    return isTime && settings.dates === "timestamp" ? TIMESTAMP : "string";
  };
  switch (source.kind) {
    case "string": {
      const isDay =
        column === "date" || source.checks.some((it) => "format" in it && it.format === "date");
      const form = isDay ? "date" : column === "json" ? undefined : column;
      const respelt = "holds only times, and gives them back in UTC, in one spelling";
      const rounded = 'keeps about 15 digits and no trailing zeros: "1.50" comes back as "1.5"';
      return prefer(timeType(isDay, column !== undefined && column !== "json"), [
        { type: "string" },
        { type: "bytes", form: "text" },
        { type: TIMESTAMP, form: form ?? "iso", ...(!isDay && { loss: respelt }) },
        { type: DATE, form: "date", ...(!isDay && { loss: "holds only calendar dates" }) },
        { type: "double", form: "decimal", loss: rounded },
        ...integers("decimal", () => WHOLE_ONLY),
      ]);
    }
    case "date": {
      const loss = column === "date" ? undefined : "holds only dates at midnight UTC";
      return prefer(timeType(column === "date", true), [
        { type: TIMESTAMP, form: "instant" },
        { type: DATE, form: "instant", loss },
        { type: "string" },
      ]);
    }
    case "unknown": {
      const json = settings.json ?? (column === "json" ? "string" : "value");
      const types = { value: "google.protobuf.Value", struct: "google.protobuf.Struct" } as const;
      return prefer(json === "string" ? json : types[json], [
        { type: types.value },
        { type: types.struct, loss: "holds only objects" },
        { type: "string", form: "json" },
        { type: "google.protobuf.Any" },
      ]);
    }
    case "record":
      return [{ type: "google.protobuf.Struct" }];
    case "number":
      return numberChoices(source, settings.encodeDoubleAsInt);
    case "integer":
    case "bigint":
      return integerChoices(source);
    case "literal":
      return literalChoices(source);
    case "boolean":
      return [{ type: "bool" }];
    case "bytes":
      return [{ type: "bytes" }];
    case "null":
      return [{ type: "google.protobuf.NullValue" }];
    default:
      return [{ type: "google.protobuf.Empty" }];
  }
}

function integers(
  form: Leaf["form"],
  lossAs: (type: keyof typeof INTEGER_RANGES) => string | undefined,
): Choice[] {
  return Object.keys(INTEGER_RANGES)
    .filter(isIntegerScalar)
    .map((type) => ({ type, form, loss: lossAs(type) }));
}

function numberChoices(source: NumberType, asInteger: boolean): [Choice, ...Choice[]] {
  // The author of a float32 has asked for its precision.
  const rounding = source.format === "float32" ? undefined : "keeps about 7 digits";
  const range = integerRange(source);
  return [
    asInteger
      ? { type: integerWidth(range) ?? "int64", range, loss: WHOLE_ONLY }
      : { type: "double" },
    { type: "double" },
    { type: "float", loss: rounding },
    ...integers(undefined, () => WHOLE_ONLY),
  ];
}

function integerChoices(source: NumberType | BigintType): [Choice, ...Choice[]] {
  const range = integerRange(source);
  const width = integerWidth(range);
  const form = source.kind === "bigint" ? "decimal" : undefined;
  return [
    width ? { type: width, form, range } : { type: "string", form },
    { type: form ? "string" : "double", form },
    ...integers(form, (type) => (holds(type, range) ? undefined : "does not hold its whole range")),
  ];
}

function literalChoices({ value, bigint }: LiteralType): [Choice, ...Choice[]] {
  const only = <Value>(bound: Value) =>
    (["min", "max"] as const).map((kind) => ({ kind, value: bound, inclusive: true }));
  if (bigint) return integerChoices({ kind: "bigint", checks: only(String(value)) });
  if (typeof value !== "number") return [{ type: typeof value === "string" ? "string" : "bool" }];
  return Number.isSafeInteger(value)
    ? integerChoices({ kind: "integer", checks: only(value) })
    : [{ type: "double" }];
}
