import { PARSES } from "./placeholders.js";
import { type Edit, type Node, type NodeOf, nodesIn, type Printer, startOf } from "./syntax.js";

/** The variable through which instrumented code reaches its `Tracer`. */
export const TRACER = "__zodx_trace";

const T = TRACER;
const MUTATES = /^(push|unshift|splice|pop|shift|sort|reverse|add|set|delete|clear)$/;
const ITERATES = /^"(forEach|map|flatMap|filter|reduce(Right)?|some|every|find\w*|replace(All)?)"$/;

/**
 * A proxy sees nothing of `a === b`, `a ? b : c` or `Number(a)`, and each would turn a placeholder
 * into an ordinary, wrong value. This hands such operations in a bundle to the `Tracer`. It adds
 * no line, so the source map stays true.
 */
export const instrument: Edit = (node, printer) => {
  const { print, source, replacing, ancestors } = printer;
  const parent = ancestors.at(-2);
  const unless = (test: Node, skipped: Node[], results: Node[]): string =>
    `${T}.test((${print(test)})) ? ${skip(skipped, results, printer)} : ${T}.operand`;
  switch (node.type) {
    case "CallExpression":
      return call(node, printer);
    case "NewExpression":
      return `${T}.construct(${print(node.callee)})(${node.arguments.map(print).join(", ")})`;
    case "MemberExpression": {
      const { object, property, computed } = node;
      const isWritten = parent?.type === "AssignmentExpression" && parent.left === node;
      if (!computed || isWritten || object.type === "Super") return undefined;
      return `${T}.index(${print(object)}, (${print(property)}))[${T}.operand]`;
    }
    case "TemplateLiteral":
      return parent?.type === "TaggedTemplateExpression" ? undefined : `${T}.text(${replacing()})`;
    case "UnaryExpression": {
      const { operator, argument } = node;
      if (operator === "void" || operator === "delete") return undefined;
      const operand = print(argument);
      // The variable need not exist.
      const isSpared = operator === "typeof" && argument.type === "Identifier";
      const value = isSpared ? `typeof ${operand} === "undefined" ? void 0 : ${operand}` : operand;
      return operation(`${operator} a`, value);
    }
    case "BinaryExpression":
      if (node.left.type === "PrivateName") return undefined;
      return operation(`a ${node.operator} b`, print(node.left), print(node.right));
    case "AssignmentExpression": {
      const operator = node.operator.slice(0, -1);
      if (!/^[-+*/%]+$/.test(operator) || !isPath(node.left as Node)) return undefined;
      const target = source(node.left);
      return `${target} = ${operation(`a ${operator} b`, target, print(node.right))}`;
    }
    case "LogicalExpression": {
      const { left, operator, right } = node;
      return `(${unless(left, [right], [right])} ${operator} ${print(right)})`;
    }
    case "ConditionalExpression": {
      const branches = [node.consequent, node.alternate];
      return replacing([node.test, unless(node.test, branches, branches)]);
    }
    case "IfStatement":
      return guarded(node, node.test, printer);
    case "SwitchStatement":
      return guarded(node, node.discriminant, printer);
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement": {
      const { test } = node;
      if (!test) return undefined;
      const leave = `(${skip([node], [], printer)}, false)`;
      return replacing([test, `${T}.test((${print(test)})) ? ${leave} : ${T}.operand`]);
    }
    default:
      return undefined;
  }
};

function operation(expression: string, ...operands: string[]): string {
  return `${T}.operate((a, b) => ${expression}, ${operands.join(", ")})`;
}

function call(node: NodeOf<"CallExpression">, printer: Printer): string | undefined {
  const { print, source, replacing } = printer;
  const callee = calleeOf(node);
  const calling = (text: string): string => replacing([node.callee, text]);
  if (callee.type === "Identifier") {
    if (callee.name === "__toESM") return calling(`${T}.toModule(__toESM)`);
    if (callee.name === "__reExport") return calling(`${T}.reExport(__reExport)`);
    if (/^(__|eval$)/.test(callee.name)) return undefined;
  }
  if (callee.type === "Super" || callee.type === "Import") return undefined;
  const label = JSON.stringify(isPath(callee) ? source(callee) : "(intermediate value)");
  if (callee.type !== "MemberExpression") return calling(`${T}.call(${print(callee)}, ${label})`);
  const { object, property, computed } = callee;
  if (object.type === "Super" || property.type === "PrivateName") return undefined;
  if (object.type === "Identifier" && object.name.startsWith("__zodx")) return undefined;
  const key = computed ? `(${print(property)})` : JSON.stringify(source(property));
  // A placeholder never calls back, so its `forEach` is a loop that is skipped.
  const callbacks = ITERATES.test(key) ? (node.arguments as Node[]).filter(isFunction) : [];
  const owner =
    callbacks.length > 0
      ? `(${T}.test((${print(object)})) ? [${T}.operand, ${skip(callbacks, [], printer)}][0] : ${T}.operand)`
      : print(object);
  return calling(`${T}.method(${owner}, ${key}, ${label})`);
}

/** esbuild writes the call of an imported function as `(0, module.name)()`. */
function calleeOf({ callee }: NodeOf<"CallExpression">): Node {
  const inner = callee.type === "ParenthesizedExpression" && callee.expression;
  const [zero, member] = inner && inner.type === "SequenceExpression" ? inner.expressions : [];
  return zero?.type === "NumericLiteral" && member ? member : (callee as Node);
}

/** Where the test is unknown, no branch runs, nor does the code that a branch might jump over. */
function guarded(statement: Node, test: Node, printer: Printer): string {
  const { ancestors, print, replacing } = printer;
  const returns = nodesIn(statement, isFunction).some(({ type }) => type === "ReturnStatement");
  const breaks =
    !isBreakable(statement) &&
    nodesIn(statement, (each) => isFunction(each) || isBreakable(each)).some(({ type }) =>
      /^(Break|Continue)Statement$/.test(type),
    );
  const scope = ancestors.findLast((each) => isFunction(each) || (!returns && isBreakable(each)));
  let instead = skip([statement], [], printer);
  if (scope && returns) {
    const isReached = (each: Node): boolean => startOf(each) >= startOf(statement);
    const rest = nodesIn(scope, (each) => isFunction(each) || isReached(each)).filter(isReached);
    const results = rest
      .flatMap((each) => (isFunction(each) ? [] : nodesIn(each, isFunction)))
      .flatMap((each) => (each.type === "ReturnStatement" && each.argument) || []);
    instead = `return ${skip(rest, results, printer)}`;
  } else if (scope && breaks && isBreakable(scope)) {
    instead = `${skip([scope], [], printer)}; break`;
  }
  const known = replacing([test, `${T}.operand`]);
  return `{ if (${T}.test((${print(test)}))) { ${instead}; } else ${known} }`;
}

/** The call that stands for code which is not run: it makes unknown all that the code changes. */
function skip(code: Node[], results: Node[], { source }: Printer): string {
  const values = [...results];
  const effects = new Set<string>();
  const alter = (object: Node): void => {
    if (isPath(object)) effects.add(`${T}.alter(${source(object)}, __value)`);
  };
  const assign = (target: Node): void => {
    if (target.type === "MemberExpression" && target.computed) {
      alter(target.object as Node);
    } else if (/Pattern$/.test(target.type)) {
      for (const each of nodesIn(target)) if (each.type === "Identifier") assign(each);
    } else if (isPath(target) && !/^process\./.test(source(target))) {
      // Reading it first throws if it is local to the code, where assigning would make a global.
      effects.add(`(${source(target)}, ${source(target)} = __value)`);
    }
  };
  for (const node of code.flatMap((each) => nodesIn(each))) {
    if (node.type === "AssignmentExpression") {
      assign(node.left as Node);
      values.push(node.right);
    } else if (node.type === "UpdateExpression") {
      assign(node.argument);
    } else if (node.type === "UnaryExpression" && node.operator === "delete") {
      assign(node.argument);
    } else if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      const [first] = node.arguments;
      if (MUTATES.test(source(node.callee.property))) alter(node.callee.object as Node);
      else if (source(node.callee) === "Object.assign" && first) alter(first as Node);
    }
  }
  const clues = new Set(values.flatMap((each) => cluesOf(each, source)).map(source));
  const list = (parameter: string, bodies: Set<string>): string =>
    `[${[...bodies].map((body) => `(${parameter}) => ${body}`).join(", ")}]`;
  return `${T}.skip(${list("", clues)}, ${list("__value", effects)})`;
}

/** What can be read, with no call, to tell whether an expression gives a schema. */
function cluesOf(node: Node, source: Printer["source"]): Node[] {
  const inner = (...nodes: object[]): Node[] =>
    nodes.flatMap((each) => cluesOf(each as Node, source));
  if (isPath(node)) return [node];
  if (node.type === "ParenthesizedExpression") return inner(node.expression);
  if (node.type === "ConditionalExpression") return inner(node.consequent, node.alternate);
  if (node.type === "LogicalExpression") return inner(node.left, node.right);
  if (node.type !== "CallExpression") return [];
  const callee = calleeOf(node);
  if (callee.type !== "MemberExpression") return inner(callee);
  if (PARSES.test(source(callee.property))) return [];
  // `z.iso` is known by the `z` before it.
  const { object } = callee;
  return object.type === "MemberExpression" ? inner(object, object.object) : inner(object);
}

/** A variable, or named properties of one. */
function isPath(node: Node): boolean {
  if (node.type !== "MemberExpression") return /^(Identifier|ThisExpression)$/.test(node.type);
  return !node.computed && node.property.type === "Identifier" && isPath(node.object as Node);
}

function isFunction({ type }: Node): boolean {
  return /Function|Method$|^StaticBlock$/.test(type);
}

function isBreakable({ type }: Node): boolean {
  return /^(For|While|DoWhile|Switch).*Statement$/.test(type);
}
