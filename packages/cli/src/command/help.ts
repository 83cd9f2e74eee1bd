import type { OptionInfo } from "@x/core";
import { findFactory, OFFICIAL, type PluginKind } from "../plugins/find.js";
import { splitList } from "../plugins/options.js";
import type { Session } from "../session.js";
import { COMMANDS, FLAGS, type Flags } from "./arguments.js";

export async function help({ target = [], source }: Flags, session: Session): Promise<string> {
  const sections: string[] = [];
  for (const name of target.flatMap(splitList)) {
    sections.push(await pluginHelp("target", name, session));
  }
  if (source) sections.push(await pluginHelp("source", source, session));
  return sections.length > 0 ? sections.join("\n") : generalHelp();
}

function generalHelp(): string {
  const flags = Object.entries(FLAGS).map(([name, flag]): Row => {
    const short = "short" in flag ? `-${flag.short},` : "   ";
    return [`${short} --${name}${"value" in flag ? ` ${flag.value}` : ""}`, flag.help];
  });
  return `zodx generates code that accepts what your Zod schemas accept.

Usage: zodx <command> [input…] [flags]

Commands
${table(Object.entries(COMMANDS))}
An input is a file, a folder, a glob or a package specifier.

Flags
${table(flags)}
Targets: ${OFFICIAL.target.join(", ")}
Sources: zod, ${OFFICIAL.source.join(", ")}

Examples
  zodx generate order.ts --target ts --target cpp --set cpp.namespace=shop
  zodx --help --target cpp

Exit status: 0 done, 1 a fault in the input, 2 wrong usage
`;
}

async function pluginHelp(kind: PluginKind, name: string, session: Session): Promise<string> {
  const isBuiltIn = kind === "source" && name === "zod";
  const { options = {} } = isBuiltIn ? {} : await findFactory(kind, name, session);
  const rows = Object.entries(options).map(([option, info]): Row => {
    const fallback =
      info.default === undefined ? "" : ` (default: ${JSON.stringify(info.default)})`;
    return [option + valueForm(info), info.description + fallback];
  });
  if (rows.length === 0) return `The ${kind} ${name} lists no options.\n`;
  const prefix = /^[\w-]+$/.test(name) ? name : "NAME";
  return `Options of the ${kind} ${name}, for --set ${prefix}.OPTION=VALUE\n${table(rows)}`;
}

function valueForm({ type, choices }: OptionInfo): string {
  if (choices) return `=${choices.join("|")}`;
  return {
    string: "=TEXT",
    number: "=NUMBER",
    boolean: "=true|false",
    list: "=A,B,…",
    record: ".KEY=VALUE",
  }[type];
}

type Row = readonly [string, string];

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}
