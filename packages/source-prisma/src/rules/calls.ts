import { readZod, type StringType, type Type, type Unenforced } from "@x/core";
import { z } from "zod-4.6";
import type { Value } from "../database.js";
import { VALIDATORS, type ValidatorKey } from "./validators.js";

export interface Argument {
  readonly code: string;
  /** Absent when only running the code would tell. */
  readonly constant?: { readonly value: unknown };
  /** The keys of an object literal. */
  readonly entries?: ReadonlyMap<string, Argument>;
}

/** A call of a Zod method, whether an annotation or an attribute asked for it. */
export interface Call {
  readonly name: string;
  readonly args: readonly Argument[];
}

/** The name of the Zod function that makes a scalar's schema. */
export type Base = ValidatorKey | "int" | "int32" | "uint32" | "int64" | "uint64";

export function constant(value: string | number | bigint | RegExp): Argument {
  const code = typeof value === "string" ? JSON.stringify(value) : String(value);
  return { code: typeof value === "bigint" ? `${code}n` : code, constant: { value } };
}

export function keptByZod(rule: string, code: Unenforced["code"] = "refinement"): Unenforced[] {
  return [{ code, rule, keptBy: "zod" }];
}

/**
 * Makes the calls on a real schema and reads it, so that they mean what they mean in Zod. Calls that
 * hold JavaScript are not run: the Zod target prints them, and the others report them. Throws
 * what Zod throws. The Zod is this package's own, as the project's may lack a method or differ on it.
 */
export function applyCalls(
  key: ValidatorKey,
  base: Base,
  written: readonly Call[],
  params = "",
): Value {
  const calls = written.map(inZod4);
  const unmodelled: string[] = [];
  let schema: z.ZodType = z[base]();
  for (const { name, args } of calls) {
    const { rewrites } = VALIDATORS[key][name] ?? {};
    if (rewrites) {
      unmodelled.push(`.${name}() and what follows it`);
      break;
    }
    if (name === "describe") continue;
    const values = args.map((each) => each.constant);
    if (values.every((each) => each !== undefined)) {
      const method = Reflect.get(schema, name) as (...given: unknown[]) => z.ZodType;
      schema = method.apply(
        schema,
        values.map(({ value }) => value),
      );
    } else unmodelled.push(`.${name}()`);
  }
  const chain = calls.map(({ name, args }) => `.${name}(${args.map((a) => a.code).join(", ")})`);
  const rule = `the JavaScript in the annotation's ${unmodelled.join(" and ")}`;
  return {
    type: { ...typeOf(schema), ...(unmodelled.length > 0 && { unenforced: keptByZod(rule) }) },
    code: `z.${base}(${params})${chain.join("")}`,
    isModelled: !params && !unmodelled.length && calls.every(({ name }) => name !== "describe"),
    hasTypeMessage: params !== "",
    isNarrowed: calls.length > 0 || params !== "",
  };
}

function typeOf(schema: z.ZodType): Type {
  const { model } = readZod([{ name: "value", exports: { Value: schema } }]);
  const [declaration] = model.modules[0]?.declarations ?? [];
  if (declaration?.kind !== "alias") throw new Error("The validators do not make a scalar.");
  return declaration.type;
}

/** Zod 4 has no `.ip()` or `.cidr()`, which schemas written for Zod 3 use. */
function inZod4(call: Call): Call {
  const { name, args } = call;
  if (name !== "ip" && name !== "cidr") return call;
  const entries = args[0]?.entries;
  const version = entries?.get("version")?.constant?.value;
  const message = entries ? (entries.get("message") ?? entries.get("error")) : args[0];
  const rest = message ? [message] : [];
  if (version === "v4" || version === "v6") return { name: name + version, args: rest };
  if (version !== undefined) throw new Error(`The version of .${name}() is "v4" or "v6".`);
  const sources = [z[`${name}v4`](), z[`${name}v6`]()].flatMap((format) =>
    (typeOf(format) as StringType).checks.flatMap((c) =>
      c.kind === "pattern" ? c.pattern.source : [],
    ),
  );
  return { name: "regex", args: [constant(new RegExp(sources.join("|"))), ...rest] };
}
