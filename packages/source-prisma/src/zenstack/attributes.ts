import { messageOf, type SizeCheck, suggest } from "@x/core";
import type { DataField } from "@zenstackhq/language/ast";
import type { Column, Value } from "../database.js";
import { type Argument, applyCalls, type Call, constant, keptByZod } from "../rules/calls.js";
import { baseOf, type Storage } from "../rules/scalars.js";
import { KEY_OF_SCALAR } from "../rules/validators.js";
import { type Attribute, argumentOf, literalOf, typeNameOf } from "./schema.js";

interface Meaning {
  /** Zod's method. */
  readonly method: string;
  /** The parameters before `message`. */
  readonly parameters: readonly string[];
}

const BOUNDS = { gt: ">", gte: ">=", lt: "<", lte: "<=" } as const;
const NUMERIC = ["Int", "Float", "Decimal", "BigInt"];

const MEANINGS: Readonly<Record<string, Meaning>> = {
  "@length": { method: "length", parameters: ["min", "max"] },
  "@startsWith": { method: "startsWith", parameters: ["text"] },
  "@endsWith": { method: "endsWith", parameters: ["text"] },
  "@contains": { method: "includes", parameters: ["text"] },
  "@regex": { method: "regex", parameters: ["regex"] },
  "@email": { method: "email", parameters: [] },
  "@datetime": { method: "datetime", parameters: [] },
  "@date": { method: "date", parameters: [] },
  "@time": { method: "time", parameters: ["precision"] },
  "@uuid": { method: "uuid", parameters: ["version"] },
  "@phone": { method: "e164", parameters: [] },
  "@url": { method: "url", parameters: [] },
  "@trim": { method: "trim", parameters: [] },
  "@lower": { method: "toLowerCase", parameters: [] },
  "@upper": { method: "toUpperCase", parameters: [] },
  "@gt": { method: "gt", parameters: ["value"] },
  "@gte": { method: "gte", parameters: ["value"] },
  "@lt": { method: "lt", parameters: ["value"] },
  "@lte": { method: "lte", parameters: ["value"] },
};

/** The attributes that become checks. */
export const VALIDATING = [...Object.keys(MEANINGS), "@@validate"];

/** Parameters that Zod takes as options, beside the message. */
const OPTION = /^(?:version|precision)$/;

/** Applies a field's validation attributes, in the order in which they are written. */
export function readValidation(
  field: DataField,
  plain: Value,
  storage: Storage | undefined,
  report: (attribute: Attribute, message: string) => void,
): Pick<Column, "value" | "listChecks"> {
  const typeName = typeNameOf(field);
  const calls: Call[] = [];
  const listChecks: SizeCheck[] = [];
  for (const attribute of field.attributes) {
    const meaning = MEANINGS[attribute.decl.$refText];
    if (!meaning) continue;
    try {
      const own = callsOf(attribute, meaning, field);
      if (meaning.method === "length" && field.type.array) listChecks.push(...own.map(sizeCheck));
      else calls.push(...own);
    } catch (thrown) {
      report(attribute, `${attribute.decl.$refText} ${messageOf(thrown)}`);
    }
  }
  if (calls.length === 0) return { value: plain, listChecks };
  const key = KEY_OF_SCALAR[typeName];
  if (key) return { value: applyCalls(key, baseOf(typeName, storage) ?? key, calls), listChecks };

  const rules = calls.map(({ name, args: [bound, message] }) => {
    const test = `${BOUNDS[name as keyof typeof BOUNDS]} ${bound?.code}`;
    return `.refine((value) => Number(value) ${test}, ${message?.code ?? `"Expected a decimal ${test}"`})`;
  });
  const type = { ...plain.type, unenforced: keptByZod("the bounds of the decimal") };
  return { value: { type, chain: rules.join(""), isNarrowed: true }, listChecks };
}

function callsOf(attribute: Attribute, { method, parameters }: Meaning, field: DataField): Call[] {
  const typeName = typeNameOf(field);
  const types = method in BOUNDS ? NUMERIC : ["String"];
  if (!types.includes(typeName) && !(method === "length" && field.type.array)) {
    throw new Error(`applies to ${types.join(", ")}, not to ${typeName}.`);
  }
  const names = [...parameters, "message"];
  const stray = attribute.args.find(({ name }, i) => !names.includes(name ?? names[i] ?? ""));
  if (stray) {
    const help = stray.name ? suggest(stray.name, names) : "";
    throw new Error(`takes ${names.join(", ")}, not ${stray.name ?? "more"}.${help}`);
  }
  const given = names.map((name, i) => {
    const node = argumentOf(attribute, name, i);
    const kind = /^(?:min|max|value)$/.test(name) || OPTION.test(name) ? "Number" : "String";
    const isRequired = name !== "message" && method !== "length" && !OPTION.test(name);
    if (node ? node.$type !== `${kind}Literal` : isRequired) {
      throw new Error(`takes a ${kind.toLowerCase()} as its ${name}.`);
    }
    return node && convert(String(literalOf(node)), name, typeName);
  });
  if (parameters.some((name) => OPTION.test(name))) {
    const value = Object.fromEntries(
      given.flatMap((each, i) => (each ? [[names[i], each.constant?.value]] : [])),
    );
    return [{ name: method, args: [{ code: JSON.stringify(value), constant: { value } }] }];
  }
  const message = given.splice(-1).filter((each) => each !== undefined);
  const call = (name: string, ...args: Argument[]): Call => ({ name, args: [...args, ...message] });
  if (method === "length") {
    return given.flatMap((bound, i) => (bound ? call(i === 0 ? "min" : "max", bound) : []));
  }
  return [call(method, ...(given as Argument[]))];
}

function convert(text: string, parameter: string, typeName: string): Argument {
  if (parameter === "text" || parameter === "message") return constant(text);
  try {
    if (parameter === "version") return constant(uuidVersion(text));
    if (parameter === "regex") return constant(new RegExp(text));
    return constant(typeName === "BigInt" && parameter === "value" ? BigInt(text) : Number(text));
  } catch (thrown) {
    throw new Error(`cannot take ${JSON.stringify(text)}: ${messageOf(thrown)}`);
  }
}

function uuidVersion(text: string): string {
  if (!/^[1-8]$/.test(text)) throw new Error("The versions are 1 to 8.");
  return `v${text}`;
}

function sizeCheck({ name, args: [bound, message] }: Call): SizeCheck {
  return {
    kind: name === "min" ? "minSize" : "maxSize",
    value: Number(bound?.constant?.value),
    ...(message && { message: String(message.constant?.value) }),
  };
}
