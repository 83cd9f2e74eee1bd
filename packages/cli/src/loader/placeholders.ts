/** Something whose value only the application's own build or runtime knows. */
export interface Unknown {
  readonly kind: "stub" | "asset" | "variable" | "flag";
  readonly name: string;
}

export interface Placeholder {
  readonly unknown: Unknown;
  /** The properties through which it was reached, with `()` for a call. */
  readonly path: readonly string[];
  /** The real value may be a schema. */
  readonly isSchema: boolean;
}

/** Zod's methods that give data. The others give a schema. */
export const PARSES = /^(safe)?(parse|encode|decode)(Async)?$|^spa$|^toJSONSchema$/i;

const DERIVES =
  /^(extend|safeExtend|merge|pick|omit|partial|required|optional|nullable|nullish|array|strict|passthrough|refine|superRefine|describe|brand|default)$/;

/** With these, a placeholder would pass for a promise or a schema. */
const ABSENT = ["then", "_zod", "_def"];

/** As text. It is no valid URL, host name or path, so nothing can be opened by it. */
const MARKER = /<\0unknown (\d+)>/i;

/** A list has some members, so that each variable which is destructured from it gets one. */
const MEMBERS = 8;

/**
 * Makes the values that stand for unknown ones, and knows them again. A placeholder can be read,
 * called, spread, extended and made into text, and what comes of that is a placeholder too.
 */
export class Placeholders {
  /** Counts each making or use of one, which shows whether a call depended on any. */
  uses = 0;
  /** The last that was made or used. */
  latest: Placeholder | undefined;
  readonly #known = new WeakMap<object, Placeholder>();
  readonly #printed: Placeholder[] = [];

  /** What a value stands for, if it is a placeholder or a text that was made from one. */
  of(value: unknown): Placeholder | undefined {
    if (typeof value === "function") return this.#known.get(value);
    if (typeof value !== "string" || this.#printed.length === 0) return undefined;
    return this.#printed[Number(MARKER.exec(value)?.[1])];
  }

  create(unknown: Unknown): unknown {
    return this.from({ unknown, path: [], isSchema: false });
  }

  from(placeholder: Placeholder): unknown {
    const { unknown, path, isSchema } = placeholder;
    const members = new Map<string, unknown>();
    let marker: string | undefined;
    const use = (): void => {
      this.uses++;
      this.latest = placeholder;
    };
    const text = (): string => {
      use();
      marker ??= `<\0unknown ${this.#printed.push(placeholder) - 1}>`;
      return marker;
    };
    const member = (key: string): unknown => {
      use();
      if (!members.has(key)) {
        members.set(key, this.from({ unknown, path: [...path, key], isSchema }));
      }
      return members.get(key);
    };
    const result = (): unknown => {
      const [owner = "", method = ""] = ["", "", ...path].slice(-2);
      const derives = DERIVES.test(method) && /^[A-Z].*[a-z]|[sS]chema$/.test(owner);
      const givesSchema = isSchema ? !PARSES.test(method) : derives;
      return this.from({ unknown, path: [...path, "()"], isSchema: givesSchema });
    };
    // A bound class can be constructed, and has no `prototype` that the proxy would have to show.
    const target = class {}.bind(null);
    const proxy: object = new Proxy(target, {
      get(_target, key): unknown {
        if (key === Symbol.toPrimitive) return text;
        if (key === Symbol.iterator) return () => Array(MEMBERS).fill(member("0")).values();
        return typeof key === "symbol" || ABSENT.includes(key) ? undefined : member(key);
      },
      // A subclass and its instances keep their own properties.
      set: (_target, key, value, receiver): boolean =>
        receiver === proxy || Reflect.defineProperty(receiver, key, { ...ORDINARY, value }),
      has: (): boolean => false,
      ownKeys: (): string[] => [text()],
      getOwnPropertyDescriptor: (_target, key): PropertyDescriptor | undefined =>
        key === marker ? { ...ORDINARY, value: proxy } : undefined,
      // As a decorator, it leaves the class as it is.
      apply: (_target, _this, [first]): unknown => (isClass(first) ? first : result()),
      construct: (_target, _arguments, subclass): object =>
        subclass === proxy ? (result() as object) : Object.create(subclass.prototype),
    });
    this.#known.set(proxy, placeholder);
    use();
    return proxy;
  }
}

const ORDINARY = { configurable: true, enumerable: true, writable: true };

function isClass(value: unknown): boolean {
  return typeof value === "function" && /^class\b/.test(Function.prototype.toString.call(value));
}
