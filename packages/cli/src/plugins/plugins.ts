import { type Factory, messageOf, type Source, suggest, type Target } from "@x/core";
import type { Config } from "../config/config.js";
import { fail, failIfAny, problem } from "../faults.js";
import type { Session } from "../session.js";
import { isRecord, type Values } from "../values.js";
import { findFactory, OFFICIAL, type PluginKind, shortName } from "./find.js";
import { applySettings, type Setting } from "./options.js";

type Maker = Factory<Values, unknown>;

interface Making {
  readonly factory?: Maker;
  readonly options?: object;
}

/** Makes the targets and sources of a job, each with the options that are addressed to it. */
export class Plugins {
  readonly #made = new Map<string, Values>();

  constructor(
    private readonly session: Session,
    private readonly configured: NonNullable<Config["options"]>,
    private readonly settings: readonly Setting[],
    /** Other jobs get the same settings, so one that this job cannot use is no fault. */
    private readonly sharesSettings = false,
  ) {}

  target(wanted: string | Target): Promise<Target> {
    return this.#make("target", wanted);
  }

  source(wanted: string | Source): Promise<Source> {
    return this.#make("source", wanted);
  }

  /** The options for a plugin of this name: `base`, then the config's, then the flags'. */
  optionsFor(name: string, { factory, options: base }: Making = {}): Values {
    const settings = this.settings.filter(({ plugin }) => plugin === name);
    return applySettings({ ...base, ...this.configured[name] }, settings, factory?.options);
  }

  /** The options of each plugin that was made with any. */
  given(): Record<string, Values> {
    return Object.fromEntries([...this.#made].filter(([, each]) => Object.keys(each).length > 0));
  }

  /** The names of the plugins that were made. */
  names(): string[] {
    return [...this.#made.keys()];
  }

  /** Refuses options that no plugin took, as they would be lost in silence. */
  refuseUnclaimed(): void {
    // A config may hold options for targets that only some runs ask for.
    const spare = [...OFFICIAL.target, ...OFFICIAL.source];
    const addressed = [
      ...Object.keys(this.configured).filter((name) => !spare.includes(name)),
      ...(this.sharesSettings ? [] : this.settings.map(({ plugin }) => plugin)),
    ];
    refuseOptionsFor(addressed, this.names());
  }

  async #make<Plugin extends Target | Source>(
    kind: PluginKind,
    wanted: string | Plugin,
  ): Promise<Plugin> {
    if (typeof wanted === "string") {
      const factory = await findFactory(kind, wanted, this.session);
      const name = this.#nameOf(kind, wanted, factory);
      const options = this.optionsFor(name, { factory });
      this.#made.set(name, options);
      return create<Plugin>(kind, wanted, factory, options);
    }
    const { name, origin } = wanted;
    const factory = origin?.factory as Maker | undefined;
    const options = this.optionsFor(name, { factory, options: origin?.options });
    this.#made.set(name, options);
    if (Object.keys(this.optionsFor(name)).length === 0) return wanted;
    if (!factory) {
      fail(
        "invalid-option",
        `The ${kind} "${name}" is made in the config, and takes no more options.`,
        {
          hint: "Pass the options to its factory, or list it by name.",
        },
      );
    }
    return create<Plugin>(kind, name, factory, options);
  }

  /** Options go by a plugin's own name, which a path or a package's name need not give away. */
  #nameOf(kind: PluginKind, specifier: string, factory: Maker): string {
    const short = shortName(kind, specifier);
    if (Object.keys(this.optionsFor(short)).length > 0) return short;
    try {
      return create(kind, specifier, factory, {}).name;
    } catch {
      // It may need an option. If not, it fails again when it is made.
      return short;
    }
  }
}

/** Refuses options that are addressed to none of the plugins that were made. */
export function refuseOptionsFor(addressed: readonly string[], made: readonly string[]): void {
  failIfAny(
    [...new Set(addressed)]
      .filter((name) => !made.includes(name))
      .map((name) =>
        problem(
          "invalid-option",
          `There are options for "${name}", which is no target or source of this run.${suggest(name, made)}`,
          { hint: `This run has ${[...new Set(made)].join(", ")}.` },
        ),
      ),
  );
}

function create<Plugin extends Target | Source>(
  kind: PluginKind,
  label: string,
  factory: Maker,
  options: Values,
): Plugin {
  let plugin: unknown;
  try {
    plugin = factory(options);
  } catch (thrown) {
    if (thrown instanceof Error && thrown.name === "OptionError") {
      fail("invalid-option", thrown.message, {
        hint: `Run zodx --help --${kind} ${label} for its options.`,
      });
    }
    fail("invalid-plugin", `The ${kind} "${label}" crashed as it was made: ${messageOf(thrown)}`, {
      hint: `This is a fault in the ${kind}. Report it to its authors.`,
    });
  }
  const method = kind === "target" ? "generate" : "read";
  if (
    !isRecord(plugin) ||
    typeof plugin.name !== "string" ||
    typeof plugin[method] !== "function"
  ) {
    fail(
      "invalid-plugin",
      `The ${kind} "${label}" did not return { name, apiVersion, ${method} }.`,
    );
  }
  return plugin as unknown as Plugin;
}
