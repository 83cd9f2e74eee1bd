import type { CodeWriter } from "@x/kit";

export const LINE_WIDTH = 100;

/** An expression that stays on one line if it fits, and otherwise breaks as Prettier would. */
export type Code = string | List;

interface List {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
}

export function list(open: string, items: readonly Code[], close: string): Code {
  return items.length === 0 ? open + close : { open, items, close };
}

export function call(callee: string, ...args: readonly Code[]): Code {
  return list(`${callee}(`, args, ")");
}

export function prefixed(prefix: string, code: Code): Code {
  return typeof code === "string" ? prefix + code : { ...code, open: prefix + code.open };
}

export function flat(code: Code): string {
  if (typeof code === "string") return code;
  const padding = code.open.endsWith("{") ? " " : "";
  return code.open + padding + code.items.map(flat).join(", ") + padding + code.close;
}

export function writeCode(out: CodeWriter, code: Code, suffix: string): void {
  const fits = (text: string): boolean => out.column + text.length <= LINE_WIDTH;
  const oneLine = flat(code) + suffix;
  if (typeof code === "string" || fits(oneLine)) {
    out.line(oneLine);
    return;
  }
  const { open, items, close } = code;
  const last = items.at(-1);
  if (close === ")" && typeof last === "object" && last.close !== ")") {
    // A call keeps its other arguments on the line that opens a final object or array.
    const hugged = open + [...items.slice(0, -1).map(flat), last.open].join(", ");
    if (fits(hugged)) {
      writeCode(out, { ...last, open: hugged, close: last.close + close }, suffix);
      return;
    }
  }
  const isTable = items.every((item) => typeof item === "string" && /^\d+$/.test(item));
  const writeItems = (): void => {
    if (isTable) out.lines(fill(items.map(flat), LINE_WIDTH - out.column));
    else for (const item of items) writeCode(out, item, ",");
  };
  out.block(open, writeItems, close + suffix);
}

function fill(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)} ${item},`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(`${item},`);
  }
  return lines;
}
