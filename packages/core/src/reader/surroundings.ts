type Replacement = readonly [owner: object, key: string, value: unknown];

/** Runs a function and says whether it looked at the clock, at chance or at the environment. */
export function watchingSurroundings<Result>(run: () => Result): {
  result: Result;
  looked: boolean;
} {
  let looked = false;
  const look = (): void => {
    looked = true;
  };
  const onCall = <Target extends object>(target: Target, more: ProxyHandler<Target> = {}): Target =>
    new Proxy(target, {
      apply(called, self, given) {
        look();
        return Reflect.apply(called as () => unknown, self, given);
      },
      ...more,
    });
  const date = onCall(Date, {
    construct(target, given, newTarget) {
      if (given.length === 0) look();
      return Reflect.construct(target, given, newTarget);
    },
    get(target, key) {
      if (key === "now") look();
      return Reflect.get(target, key);
    },
  });
  const replacements: Replacement[] = [
    [globalThis, "Date", date],
    [Math, "random", onCall(Math.random)],
  ];
  // A browser has no process.
  const host = Reflect.get(globalThis, "process") as { env?: object; cwd?: object } | undefined;
  if (host?.env && host.cwd) {
    const env = new Proxy(host.env, {
      get(target, key) {
        look();
        return Reflect.get(target, key);
      },
    });
    replacements.push([host, "env", env], [host, "cwd", onCall(host.cwd)]);
  }

  const originals = replacements.map(
    ([owner, key]): Replacement => [owner, key, Reflect.get(owner, key)],
  );
  for (const replacement of replacements) Reflect.set(...replacement);
  try {
    const result = run();
    return { result, looked };
  } finally {
    for (const original of originals) Reflect.set(...original);
  }
}
