import { type Annotations, suggest, type Type } from "@x/core";
import { type Context, namesBehind, unwrap } from "./context.js";

const COLUMNS = ["date", "time", "timestamp", "timestamptz", "json"] as const;

/** What `.meta({ proto })` says of a field. `type` and `column` reach the items of a collection. */
export interface FieldMeta {
  readonly field?: number;
  readonly type?: string;
  /** The kind of database column. The options decide which type that makes. */
  readonly column?: (typeof COLUMNS)[number];
}

const expectations = new Map<string, [string, (value: unknown) => boolean]>([
  ["field", ["a whole number", Number.isInteger]],
  ["type", ["the name of a Protobuf type", (value) => typeof value === "string"]],
  ["column", [`one of ${COLUMNS.join(", ")}`, (value) => COLUMNS.some((each) => each === value)]],
]);

/** The settings of a field, over those of the named types that it has. */
export function readMeta(
  context: Context,
  subject: Annotations & { readonly type?: Type },
  path: string,
): FieldMeta {
  const { lookup } = context;
  const types = subject.type ? [subject.type, unwrap(subject.type, lookup).inner] : [];
  const named = types.flatMap((type) => namesBehind(type, lookup)).filter((it) => !it.anonymous);
  const layers = [subject, ...named].map((each) => checked(context, each, path));
  return Object.assign({}, ...layers.reverse());
}

function checked({ report }: Context, { meta }: Annotations, path: string): FieldMeta {
  const given = meta?.proto ?? {};
  if (typeof given !== "object" || Array.isArray(given)) {
    report.add("invalid-meta", `proto must be an object, not ${JSON.stringify(given)}.`, { path });
    return {};
  }
  const valid = Object.entries(given).filter(([name, value]) => {
    const [expected, fits] = expectations.get(name) ?? [];
    if (fits?.(value)) return true;
    const problem = fits
      ? `proto.${name} must be ${expected}, not ${JSON.stringify(value)}.`
      : `proto has no setting "${name}".${suggest(name, expectations.keys())}`;
    report.add("invalid-meta", problem, { path });
    return false;
  });
  return Object.fromEntries(valid);
}
