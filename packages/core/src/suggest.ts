/** ` Did you mean "x"?` for the candidate nearest to a misspelt word, or nothing if none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < limit && distance < candidate.length) [best, limit] = [candidate, distance];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, i) => i);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const [replace = 0, remove = 0, insert = 0] = [row[j], row[j + 1], next[j]];
      next.push(Math.min(replace + Number(from[i] !== to[j]), remove + 1, insert + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}
