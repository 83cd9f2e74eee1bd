import {
  approximate,
  type Diagnostic,
  type Model,
  type NumberCheck,
  type NumberType,
  type ReadResult,
  type Type,
} from "@x/core";

const PROTO_VALUE = 'the value of the key "__proto__", which is dropped';

/** Takes out and reports the rules of earlier releases that the newest Zod cannot say plainly. */
export function dropUnspeltDialects(original: Model): ReadResult {
  const { model, diagnostics } = approximate(original, weaken);
  const objects = model.modules
    .flatMap(({ declarations }) => declarations)
    .flatMap((each): Diagnostic[] => {
      if (each.kind !== "object" || !(each.checksProto || each.dropsProto)) return [];
      const rule = each.checksProto ? PROTO_VALUE : 'that "__proto__" is dropped, not refused';
      const hint = "The newest Zod treats this key otherwise than the schema's own Zod does.";
      const warning = { code: "approximation", message: `Not enforced: ${rule}.`, hint };
      return [{ ...warning, severity: "warning", path: each.path, inexact: true }];
    });
  return { model, diagnostics: [...diagnostics, ...objects] };
}

function weaken(type: Type): { type: Type; rules: string[] } | undefined {
  switch (type.kind) {
    case "record":
      if (type.checksProto) return { type, rules: [PROTO_VALUE] };
      return type.refusesConstructor && { type, rules: ['that no key is "constructor"'] };
    case "string": {
      const checks = type.checks.filter((check) => check.kind !== "jwt" || !check.urlSafe);
      const rules = ["the contents of the JWT's header"];
      return checks.length < type.checks.length ? { type: { ...type, checks }, rules } : undefined;
    }
    case "number":
    case "integer": {
      const lost = type.checks.filter((check) => !isSpelt(check, type));
      const checks = type.checks.filter((check) => !lost.includes(check));
      const rules = lost.map(({ value }) => `a multiple of ${value}`);
      return lost.length > 0 ? { type: { ...type, checks }, rules } : undefined;
    }
    default:
      return undefined;
  }
}

/** Dividing the digits of two safe integers is JavaScript's remainder. */
function isSpelt(check: NumberCheck, { kind }: NumberType): boolean {
  if (check.kind !== "multipleOf") return true;
  if (check.decimals === undefined) return check.tolerance !== 1;
  return kind === "integer" && Number.isSafeInteger(check.value);
}
