import { parseExpression } from "@babel/parser";
import type { Annotation } from "./annotation-syntax.js";

interface Node {
  readonly type?: string;
  readonly name?: string;
  readonly computed?: boolean;
}

const TYPES = /^(?:typeAnnotation|typeParameters|typeArguments|returnType)$/;
const DECLARING = /^(?:params?|id|label)$/;

/** The names that an annotation's JavaScript uses, and that it does not declare anywhere itself. */
export function freeNames(annotation: Annotation): string[] {
  const used = new Set<string>();
  const declared = new Set<string>();
  const visit = (node: Node | null, found: Set<string>): void => {
    if (typeof node !== "object" || node === null) return;
    if (node.type === "Identifier" && node.name) found.add(node.name);
    for (const [key, child] of Object.entries(node)) {
      const isLabel = (key === "key" || key === "property") && !node.computed;
      if (!isLabel && !TYPES.test(key)) visit(child, DECLARING.test(key) ? declared : found);
    }
  };
  for (const { name, args = [] } of annotation) {
    // These two take words and statements, not expressions.
    if (name === "omit" || name === "import") continue;
    const list = `[${args.map(({ code }) => code).join(",")}]`;
    visit(parseExpression(list, { plugins: ["typescript"] }), used);
  }
  return [...used].filter((name) => !declared.has(name));
}

/** Whether generated code has the name without an import. */
export function isProvided(name: string, typeNames: readonly string[]): boolean {
  if (name === "z" || name === "Prisma" || name in globalThis) return true;
  return name.endsWith("Schema") && typeNames.some((each) => name.startsWith(each));
}
