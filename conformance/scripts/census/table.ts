import { table } from "../markdown.js";
import type { Subject } from "./packages.js";

/** How one package's exported schemas fare in Go. The four kinds add up to `schemas`. */
export interface Counts {
  readonly schemas: number;
  /** No warning reaches them, and they agree with Zod on every document. */
  readonly exact: number;
  /** A warning reaches them, and all that it does not cover agrees. */
  readonly reported: number;
  /** They disagree with Zod where no warning says that they may. */
  readonly disagree: number;
  /** They were exported, and got no type. */
  readonly unread: number;
  /** Zod accepted none of their documents, so only rejections were compared. */
  readonly neverValid: number;
  readonly documents: number;
  readonly valid: number;
}

export interface Measurement {
  /** Absent when the package did not generate, or its Go did not build. */
  readonly counts?: Counts;
  /** The other targets whose output was built. */
  readonly built?: readonly string[];
  readonly problems: readonly string[];
}

export type Row = Pick<Subject, "name" | "version" | "zod"> & Omit<Measurement, "problems">;

const shareOf = ({ counts }: Row): number => (counts ? counts.exact / counts.schemas : 0);
const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function renderCensus(rows: readonly Row[]): string {
  const head = ["Package", "Zod", "Schemas", "Exact", "Reported", "Disagree", "Not read"];
  const lines = rows.map((row) => {
    const { name, version, zod, counts } = row;
    const cells = counts && [
      counts.schemas,
      `${counts.exact} (${percent(shareOf(row))})`,
      counts.reported,
      counts.disagree,
      counts.unread,
      `${counts.documents} (${counts.valid})`,
      counts.neverValid,
    ];
    return [`${name} ${version}`, zod, ...(cells?.map(String) ?? Array(7).fill("stopped"))];
  });
  const mean = rows.reduce((sum, row) => sum + shareOf(row), 0) / rows.length;
  const built = (rows[0]?.built ?? []).filter((target) =>
    rows.every((row) => row.built?.includes(target)),
  );
  const others = built.length > 0 ? ` Every package also builds for ${built.join(", ")}.` : "";
  return `${table([...head, "Documents (valid)", "No valid document"], lines)}

The mean of the exact shares is ${percent(mean)}.${others}`;
}
