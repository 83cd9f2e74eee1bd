import type { ParserOptions, parse } from "@babel/parser";

type Statement = ReturnType<typeof parse>["program"]["body"][number];
type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];

/** The kinds of node that the loader tells apart. A tree also holds others. */
export type Node = Statement | Expression;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

export interface Printer {
  /** The nodes from the root to the current one. */
  readonly ancestors: readonly Node[];
  /** A node's text, with the edits in it. */
  print(node: object): string;
  /** A node's text as it was written. */
  source(node: object): string;
  /** The current node's text, with other text for some of its children. */
  replacing(...children: [child: object, text: string][]): string;
}

/** Gives new text for a node, or nothing to leave it as it is but for edits inside it. */
export type Edit = (node: Node, printer: Printer) => string | undefined;

/** Edits code in place. The parser is loaded on first use, as most inputs need no edit. */
export async function rewrite(code: string, edit: Edit, options?: ParserOptions): Promise<string> {
  const { default: babel } = await import("@babel/parser");
  const { program } = babel.parse(code, {
    sourceType: "unambiguous",
    errorRecovery: true,
    attachComment: false,
    createParenthesizedExpressions: true,
    ...options,
  });
  const ancestors: Node[] = [];
  const source = (node: object): string => code.slice(startOf(node), endOf(node));
  const splice = (node: Node, replaced: [object, string][]): string => {
    let text = "";
    let position = startOf(node);
    for (const child of childrenOf(node).sort((a, b) => startOf(a) - startOf(b))) {
      // The key and the value of a shorthand property are the same text.
      if (startOf(child) < position) continue;
      const given = replaced.find(([each]) => each === child)?.[1];
      text += code.slice(position, startOf(child)) + (given ?? print(child));
      position = endOf(child);
    }
    return text + code.slice(position, endOf(node));
  };
  const print = (given: object): string => {
    const node = given as Node;
    const replacing: Printer["replacing"] = (...children) => splice(node, children);
    ancestors.push(node);
    const text = edit(node, { ancestors, print, source, replacing }) ?? replacing();
    ancestors.pop();
    return text;
  };
  return code.slice(0, startOf(program)) + print(program) + code.slice(endOf(program));
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((each) => typeof each?.type === "string");
}

/** A node and all that it holds, less what is inside the nodes that `stopsAt` chooses. */
export function nodesIn(root: Node, stopsAt?: (node: Node) => boolean): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (node === root || !stopsAt?.(node)) for (const child of childrenOf(node)) nodes.push(child);
  }
  return nodes;
}

export function startOf(node: object): number {
  return (node as Node).start as number;
}

function endOf(node: object): number {
  return (node as Node).end as number;
}
