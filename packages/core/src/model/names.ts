/** Joins the words of `text`, each with a capital, and leaves their other letters alone. */
export function pascalCase(text: string): string {
  return text
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
}

/** The first that is free of `choices`, and of the first choice with a number. */
export function freeName(choices: readonly string[], isTaken: (name: string) => boolean): string {
  let free = choices.find((choice) => !isTaken(choice));
  for (let n = 2; free === undefined; n++)
    if (!isTaken(`${choices[0]}${n}`)) free = `${choices[0]}${n}`;
  return free;
}

/** What `roots` has for `path`, or else for the longest schema path that leads to it. */
export function findRoot<Root>(path: string, roots: ReadonlyMap<string, Root>): Root | undefined {
  for (let end = path.length; end > 0; end--) {
    const root = /^[.[]?$/.test(path.charAt(end)) ? roots.get(path.slice(0, end)) : undefined;
    if (root !== undefined) return root;
  }
  return undefined;
}
