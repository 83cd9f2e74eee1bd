import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Diagnostic } from "@x/core";
import { portablePath } from "../files.js";
import type { Plan, PlannedChange } from "./plan.js";
import { printRecord, RECORDS, recordPath, type Written } from "./record.js";
import { commit, type Step, sweep } from "./transaction.js";

/** Carries out the plans as one, and says which files of other tools it set aside. */
export function applyPlans(plans: readonly Plan[], cwd: string): Diagnostic[] {
  commit(plans.flatMap(stepsOf));
  const changes = plans.flatMap((plan) => plan.changes);
  const folders = plans.flatMap(({ folders, root }) => [...folders, join(root, RECORDS)]);
  for (const folder of new Set(folders)) sweep(folder);
  return changes.flatMap(({ backup, path, target }): Diagnostic[] =>
    backup
      ? [
          {
            code: "adopted-file",
            severity: "warning",
            message: `zodx took this file over from another tool, and kept the old text as ${basename(backup)}.`,
            hint: "Compare the two, then delete the backup.",
            file: portablePath(cwd, path),
            target,
          },
        ]
      : [],
  );
}

/** In an order that a kill may cut short anywhere: the record always covers all that is ours. */
function stepsOf({ target, root, changes, recorded, written }: Plan): Step[] {
  const record = (from: Written, to: Written): Step[] => {
    const content = printRecord(to);
    return printRecord(from) === content
      ? []
      : [{ write: join(root, recordPath(target)), content, durable: true }];
  };
  const write = ({ path, after = "", keep }: PlannedChange): Step => ({
    write: path,
    content: after,
    durable: keep === true,
  });
  const both = new Map([...recorded, ...written]);
  const due = changes.filter(({ status }) => status === "created" || status === "updated");
  return [
    ...due.flatMap(({ backup, path }) =>
      backup ? [{ write: backup, content: readFileSync(path), durable: true }] : [],
    ),
    ...record(recorded, both),
    ...due.filter(({ keep }) => keep).map(write),
    ...due.filter(({ keep }) => !keep).map(write),
    ...changes
      .filter(({ status }) => status === "removed")
      .map(({ path }) => ({ remove: path, root })),
    ...record(both, written),
  ];
}
