/** The user's files by absolute path, each with those that it imports as it loads. */
export type ImportGraph = ReadonlyMap<string, readonly string[]>;

/** Every file that `start` imports, directly or not, with the file through which it is reached. */
export function reachedFrom(graph: ImportGraph, start: string): Map<string, string> {
  const reached = new Map((graph.get(start) ?? []).map((file) => [file, start]));
  for (const importer of reached.keys()) {
    for (const file of graph.get(importer) ?? []) {
      if (!reached.has(file)) reached.set(file, importer);
    }
  }
  return reached;
}

/** The shortest way from a file back to itself, with the file at both ends. */
export function cycleThrough(graph: ImportGraph, file: string): string[] | undefined {
  const importers = reachedFrom(graph, file);
  if (!importers.has(file)) return undefined;
  const cycle = [file];
  do cycle.unshift(importers.get(cycle[0] as string) as string);
  while (cycle[0] !== file);
  return cycle;
}
