import { type Approximation, approximateAll } from "./approximate.js";
import type { ReadResult } from "./assemble.js";
import type { NumberCheck, StringCheck } from "./checks.js";
import type { Declaration, Model } from "./declarations.js";
import { unenforced } from "./traits.js";
import type { Type } from "./types.js";

type Check = StringCheck | NumberCheck;

const PROTO_VALUE = 'the value of the key "__proto__", which is dropped';

/** For a target that knows one meaning of each rule. Every dialect becomes a note and a warning. */
export function withoutDialects(model: Model): ReadResult {
  return approximateAll(model, weakenType, weakenDeclaration);
}

function weakenDeclaration(declaration: Declaration): Declaration {
  if (declaration.kind === "union" && declaration.fallbackTag !== undefined) {
    const { fallbackTag: _lost, ...union } = declaration;
    const members = union.members.map(({ tagValues: _a, whenTagAbsent: _b, ...member }) => member);
    return unenforced({ ...union, members }, "approximation", "that a known tag picks the member");
  }
  if (declaration.kind !== "object") return declaration;
  const { checksProto, dropsProto, ...object } = declaration;
  if (!checksProto && !dropsProto) return declaration;
  const rule = checksProto ? PROTO_VALUE : 'that the key "__proto__" is dropped, not refused';
  return unenforced(object, "approximation", rule);
}

function weakenType(type: Type): Approximation | undefined {
  if (type.kind === "record") {
    const { checksProto, checksRewrittenProto, refusesConstructor, ...record } = type;
    const rules = [
      ...(checksProto || checksRewrittenProto ? [PROTO_VALUE] : []),
      ...(refusesConstructor ? ['that no key is "constructor"'] : []),
    ];
    return rules.length > 0 ? { type: record, rules } : undefined;
  }
  if (type.kind !== "string" && type.kind !== "number" && type.kind !== "integer") return undefined;
  const weaker = type.checks.map((check: Check) => weakenCheck(check) ?? { check });
  const rules = weaker.flatMap((each) => ("rule" in each ? [each.rule] : []));
  const checks = weaker.flatMap(({ check }) => check ?? []);
  return rules.length > 0 ? { type: { ...type, checks } as Type, rules } : undefined;
}

/** The rule that is lost, and a check that accepts more in its place, if there is one. */
function weakenCheck(check: Check): { rule: string; check?: Check } | undefined {
  switch (check.kind) {
    case "minSize":
    case "maxSize": {
      const { unit, ...size } = check;
      const value = check.kind === "minSize" ? Math.ceil(check.value / 2) : check.value;
      return unit && { rule: "the length in UTF-16 units", check: { ...size, value } };
    }
    case "multipleOf": {
      const { tolerance, decimals, ...tolerant } = check;
      if (decimals !== undefined) return { rule: `a multiple of ${check.value}` };
      const rule = `a multiple of ${check.value}, to the last digit`;
      return tolerance === undefined ? undefined : { rule, check: tolerant };
    }
    case "url": {
      const { keeps, ...url } = check;
      return keeps && { rule: "that the white space in a URL is kept", check: url };
    }
    case "jwt":
      return check.urlSafe && { rule: "the contents of the JWT's header" };
    default:
      return undefined;
  }
}
