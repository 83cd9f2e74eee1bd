/** The way from one output file to another: `billing/invoice` to `order` is `../order`. */
export function relativePath(from: string, to: string): string {
  const [folders, target] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < target.length - 1 && folders[shared] === target[shared]) shared++;
  return [...folders.slice(shared).map(() => ".."), ...target.slice(shared)].join("/");
}
