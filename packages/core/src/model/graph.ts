interface Visit<Node> {
  readonly node: Node;
  readonly successors: Iterator<Node>;
  readonly index: number;
  readonly stackSize: number;
  lowest: number;
}

/**
 * The strongly connected components reachable from `roots`, each after those it points to.
 * Tarjan's algorithm, with its own stack because chains of types outgrow the call stack.
 */
export function components<Node>(
  roots: Iterable<Node>,
  successorsOf: (node: Node) => Iterable<Node>,
): Node[][] {
  const found: Node[][] = [];
  const indexes = new Map<Node, number>();
  const open: Node[] = [];
  const visits: Visit<Node>[] = [];
  const enter = (node: Node): void => {
    const index = indexes.size;
    const successors = successorsOf(node)[Symbol.iterator]();
    indexes.set(node, index);
    visits.push({ node, successors, index, lowest: index, stackSize: open.length });
    open.push(node);
  };
  for (const root of roots) {
    if (!indexes.has(root)) enter(root);
    for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
      const next = visit.successors.next();
      if (!next.done) {
        const index = indexes.get(next.value);
        if (index === undefined) enter(next.value);
        else visit.lowest = Math.min(visit.lowest, index);
        continue;
      }
      visits.pop();
      const parent = visits.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest !== visit.index) continue;
      const component = open.splice(visit.stackSize);
      for (const node of component) indexes.set(node, Number.POSITIVE_INFINITY);
      found.push(component);
    }
  }
  return found;
}

/** Orders text by code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
