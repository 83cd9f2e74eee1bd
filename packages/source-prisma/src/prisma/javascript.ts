import { parseExpression } from "@babel/parser";
import type { Argument } from "../rules/calls.js";

type Call = Extract<ReturnType<typeof parseExpression>, { type: "CallExpression" }>;
type Node = Call["arguments"][number];

interface ArgumentList {
  readonly args: readonly Argument[];
  /** The offset after the closing bracket. */
  readonly end: number;
}

/** The arguments whose opening bracket is at `start`. Whatever follows them is not JavaScript. */
export function parseArguments(text: string, start: number): ArgumentList | undefined {
  for (let end = text.indexOf(")", start) + 1; end > 0; end = text.indexOf(")", end) + 1) {
    const code = `f${text.slice(start, end)}`;
    const call = tryParse(code);
    if (call) return { args: call.arguments.map((node) => argumentOf(node, code)), end };
  }
  return undefined;
}

function tryParse(code: string): Call | undefined {
  try {
    const node = parseExpression(code, { plugins: ["typescript"] });
    return node.type === "CallExpression" && node.end === code.length ? node : undefined;
  } catch {
    return undefined;
  }
}

function argumentOf(node: Node, text: string): Argument {
  const code = text.slice(node.start ?? 0, node.end ?? 0);
  if (node.type !== "ObjectExpression") return { code, constant: evaluate(node) };
  const entries = new Map<string, Argument>();
  for (const property of node.properties) {
    if (property.type !== "ObjectProperty" || property.computed) return { code };
    const { key, value } = property;
    const name = key.type === "Identifier" ? key.name : String(evaluate(key as Node)?.value);
    entries.set(name, argumentOf(value as Node, text));
  }
  if ([...entries.values()].some((each) => !each.constant)) return { code, entries };
  const value = Object.fromEntries([...entries].map(([key, each]) => [key, each.constant?.value]));
  return { code, entries, constant: { value } };
}

/** The value of a literal. Nothing that the schema's author wrote is ever run. */
function evaluate(node: Node): Argument["constant"] {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return { value: node.value };
    case "NullLiteral":
      return { value: null };
    case "BigIntLiteral":
      return { value: BigInt(node.value) };
    case "TemplateLiteral":
      return node.expressions.length === 0 ? { value: node.quasis[0]?.value.cooked } : undefined;
    case "RegExpLiteral":
      return attempt(() => new RegExp(node.pattern, node.flags));
    case "UnaryExpression": {
      const value = node.operator === "-" ? evaluate(node.argument)?.value : undefined;
      return typeof value === "number" || typeof value === "bigint" ? { value: -value } : undefined;
    }
    case "ArrayExpression": {
      const items = node.elements.map((item) => (item ? evaluate(item) : undefined));
      return items.includes(undefined) ? undefined : { value: items.map((item) => item?.value) };
    }
    case "NewExpression":
    case "CallExpression": {
      const name = node.callee.type === "Identifier" ? node.callee.name : "";
      const values = node.arguments.map((each) => evaluate(each)?.value);
      return values.length === 0 || values.includes(undefined)
        ? undefined
        : construct(name, values);
    }
    default:
      return undefined;
  }
}

function construct(name: string, [first, ...rest]: unknown[]): Argument["constant"] {
  if (name === "RegExp") return attempt(() => new RegExp(first as string, rest[0] as string));
  if (name === "BigInt") return attempt(() => BigInt(first as string));
  if (name !== "Date" || rest.length > 0) return undefined;
  const date = new Date(first as string);
  // Any other text is read in the time zone of the machine that runs the schema.
  const isAbsolute =
    typeof first === "number" || /^\d{4}(?:-\d\d){0,2}$|(?:Z|[+-]\d\d:\d\d)$/.test(String(first));
  return isAbsolute || Number.isNaN(date.getTime()) ? { value: date } : undefined;
}

/** What the language refuses becomes the error, which no validator takes as its argument. */
function attempt(make: () => unknown): Argument["constant"] {
  try {
    return { value: make() };
  } catch (error) {
    return { value: error };
  }
}
