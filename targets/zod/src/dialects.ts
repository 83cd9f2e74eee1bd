import {
  approximate,
  createLookup,
  type Declaration,
  type Diagnostic,
  type Lookup,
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
  const lookup = createLookup(model);
  const declared = model.modules
    .flatMap(({ declarations }) => declarations)
    .flatMap((each): Diagnostic[] => {
      const rule = lostBy(each, lookup);
      if (rule === undefined) return [];
      const hint = "The newest Zod treats this otherwise than the schema's own Zod does.";
      const warning = { code: "approximation", message: `Not enforced: ${rule}.`, hint };
      return [{ ...warning, severity: "warning", path: each.path, inexact: true }];
    });
  return { model, diagnostics: [...diagnostics, ...declared] };
}

function lostBy(declaration: Declaration, lookup: Lookup): string | undefined {
  if (declaration.kind === "object") {
    if (declaration.checksProto) return PROTO_VALUE;
    return declaration.dropsProto && 'that "__proto__" is dropped, not refused';
  }
  if (declaration.kind !== "union" || declaration.tag === undefined) return undefined;
  // The newest Zod takes a document without the tag if exactly one member lets it be missing.
  const lenient = declaration.members.filter(({ type }) => {
    const object = lookup.resolve(type);
    const fields = object.kind === "object" ? object.fields : [];
    const tag = fields.find(({ key }) => key === declaration.tag);
    return tag !== undefined && (tag.optional || tag.default !== undefined);
  });
  const differs =
    lenient.length === 1
      ? !declaration.members.some((member) => member.whenTagAbsent)
      : lenient.some((member) => member.whenTagAbsent);
  return differs ? "what becomes of a document without the tag" : undefined;
}

function weaken(type: Type): { type: Type; rules: string[] } | undefined {
  switch (type.kind) {
    case "record":
      if (type.checksProto || type.checksRewrittenProto) return { type, rules: [PROTO_VALUE] };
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
