import type {
  BigintCheck,
  Field,
  Json,
  LiteralType,
  MultipleOfCheck,
  NumberCheck,
  RecordType,
  Slot,
  StringCheck,
  Type,
} from "@x/core";
import type { Scope } from "./scope.js";
import { integerChecks, needsRule } from "./shapes.js";
import { braces, type Code, call, list, scalarLiteral, stringLiteral } from "./syntax.js";
import type { Tables } from "./tables.js";
import { declarerOf, expressionOf } from "./values.js";

/** Writes the expressions, in `zodx::codec`, that say what a value must be. */
export class RuleWriter {
  constructor(
    readonly at: Scope,
    readonly tables: Tables,
  ) {}

  /** For a field of the owner, which a base may declare. */
  within(field: Field): RuleWriter {
    const scope = declarerOf(field, this.at);
    return scope === this.at ? this : new RuleWriter(scope, this.tables);
  }

  /** As a last argument, which is left out when the C++ type's own codec is enough. */
  optional(type: Type, isHeld = true): Code[] {
    return needsRule(type, this.at) ? [this.rule(type, isHeld)] : [];
  }

  rule(type: Type, isHeld = true): Code {
    if (!needsRule(type, this.at)) return "plain()";
    const inner = (item: Type): Code => this.rule(item, false);
    switch (type.kind) {
      case "string":
      case "number":
      case "bigint":
        return call(type.kind, this.#checks(type.checks));
      case "integer":
        return call("integer", this.#checks(integerChecks(type, this.at)));
      case "date":
        return call("date", this.#checks(type.checks, true));
      case "literal":
        return literalRule(type);
      case "array":
      case "set":
        return call(type.kind, [inner(type.item), ...this.#checks(type.checks)]);
      case "tuple": {
        const items = type.items.map((item) => this.#item(item, isHeld));
        if (type.rest) items.push(call("rest_items", this.optional(type.rest, false)));
        return call("tuple", items);
      }
      case "record": {
        const parts = [inner(type.key), inner(type.value), ...this.#requiredKeys(type)];
        const dialects = [
          type.checksProto ? ".checking_proto()" : "",
          type.checksRewrittenProto ? ".checking_rewritten_proto()" : "",
          type.refusesConstructor ? ".refusing_constructor()" : "",
        ];
        return list("record(", parts, `)${dialects.join("")}`);
      }
      case "map": {
        const parts = [inner(type.key), inner(type.value), ...this.#checks(type.checks)];
        return call(type.form === "object" ? "object_map" : "pair_map", parts);
      }
      case "nullable":
        return call("nullable", [this.rule(type.inner, isHeld)]);
      case "catch": {
        const fallback = this.#supplier(type.inner, type.value, isHeld);
        return call("or_else", [this.rule(type.inner, isHeld), fallback]);
      }
      default:
        return "json_value()";
    }
  }

  #item({ type, optional, default: value }: Slot, isHeld: boolean): Code {
    if (value === undefined) {
      return call(optional ? "optional_item" : "item", this.optional(type, isHeld));
    }
    return call("default_item", [this.rule(type, isHeld), this.#supplier(type, value, isHeld)]);
  }

  #supplier(type: Type, value: Json, isHeld: boolean): Code {
    return list("[] { return ", [expressionOf(type, value, this.at, isHeld)], "; }");
  }

  #requiredKeys({ key, exhaustive }: RecordType): Code[] {
    const shape = this.at.lookup.resolve(key);
    const values = shape.kind === "enum" ? shape.values : shape.kind === "literal" ? [shape] : [];
    const keys = values.map(({ value }) => stringLiteral(String(value)));
    return exhaustive ? [braces("", keys)] : [];
  }

  #checks(checks: readonly (StringCheck | NumberCheck | BigintCheck)[], isDate = false): Code[] {
    return checks.map((check) => {
      const code = this.#check(check, isDate);
      const { message } = check;
      return message === undefined ? code : call("with_message", [code, stringLiteral(message)]);
    });
  }

  #check(check: StringCheck | NumberCheck | BigintCheck, isDate: boolean): Code {
    switch (check.kind) {
      case "min":
      case "max": {
        const name = (check.kind === "min" ? "gt" : "lt") + (check.inclusive ? "e" : "");
        const shown = isDate ? [dateShown(check as BoundCheck)] : [];
        return call(name, [check.value, ...shown].map(scalarLiteral));
      }
      case "pattern":
        return this.tables.pattern(check);
      case "toLowerCase":
      case "toUpperCase":
        return this.tables.letterCase(check.kind);
      case "checksum":
        return `${check.algorithm}_checksum()`;
      case "trim":
        return "trim()";
      case "url":
        return "tidy_url()";
      case "jwt":
        throw new Error("A jwt check was not lowered to a pattern.");
      case "multipleOf":
        return multipleRule(check);
      case "minSize":
      case "maxSize": {
        const name = `${check.kind === "minSize" ? "min" : "max"}_${check.unit ? "units" : "size"}`;
        return `${name}(${scalarLiteral(check.value)})`;
      }
      default:
        return `${checkNames[check.kind]}(${scalarLiteral(check.value)})`;
    }
  }
}

const checkNames = {
  startsWith: "starts_with",
  endsWith: "ends_with",
  includes: "contains",
} as const;

type BoundCheck = Extract<NumberCheck, { readonly inclusive: boolean }>;

/** Dates are whole milliseconds, so rounding gives the same bound. */
function dateShown({ kind, inclusive, value }: BoundCheck): string {
  const date = new Date((kind === "min") === inclusive ? Math.ceil(value) : Math.floor(value));
  return Number.isNaN(date.getTime()) ? `${value} milliseconds from 1970` : date.toISOString();
}

function multipleRule({ value, tolerance, decimals }: MultipleOfCheck<number | string>): Code {
  const step = scalarLiteral(value);
  if (tolerance === 0) return "whole()";
  if (decimals !== undefined) return `decimal_multiple_of(${step}, ${decimals})`;
  return tolerance ? `multiple_of(${step}, ${tolerance})` : `multiple_of(${step})`;
}

function literalRule({ value, bigint }: LiteralType): Code {
  const constant = scalarLiteral(value);
  return bigint ? `bigint(equal_to(${constant}))` : `literal(${constant})`;
}
