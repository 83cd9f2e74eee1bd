import { messageOf, suggest } from "@x/core";
import type { Binding, Column, RowRules, Value } from "../database.js";
import { applyCalls, type Call, keptByZod } from "../rules/calls.js";
import { baseOf, type ColumnSetting, type ColumnShape, plainValue } from "../rules/scalars.js";
import { KEY_OF_SCALAR, VALIDATORS, type ValidatorKey } from "../rules/validators.js";
import type { Annotation, Report, Step } from "./annotation-syntax.js";
import { checkCall, readTypeErrors } from "./check-calls.js";
import { parseImports } from "./import-statements.js";

export interface Annotating {
  readonly report: Report;
  /** Receives what the annotations import. */
  readonly imports: Binding[];
}

interface Subject extends ColumnSetting {
  readonly shape: ColumnShape;
  /** The validators that the field has when it is not annotated. */
  readonly defaults: readonly Call[];
}

const KEYS = [...Object.keys(VALIDATORS), "custom", "import"];
const MODEL_CALLS = ["refine", "superRefine", "strict", "passthrough", "describe"];

export function readFieldAnnotations(
  annotations: readonly Annotation[],
  subject: Subject,
  context: Annotating,
): { value: Value; omit: Column["omit"] } {
  const { report } = context;
  const { typeName } = subject.shape;
  const key = Object.hasOwn(KEY_OF_SCALAR, typeName) ? KEY_OF_SCALAR[typeName] : undefined;
  const validators: Annotation[] = [];
  const custom: Step[] = [];
  for (const annotation of annotations) {
    const steps = withoutImports(annotation, context);
    const name = steps[0]?.name;
    if (name === undefined) continue;
    if (name === "custom" && steps.length === 1) report("@zod.custom needs .use() or .omit().");
    else if (name === "custom") custom.push(...steps.slice(1));
    else if (name === key) validators.push(steps);
    else {
      const hint = `Use ${key ? `@zod.${key} or ` : ""}@zod.custom.use(…) on this field.`;
      const problem = KEYS.includes(name)
        ? `does not apply to the type ${typeName}.`
        : `is not an annotation.${suggest(name, KEYS)}`;
      report(`@zod.${name} ${problem}`, hint);
    }
  }
  const { code, omit } = readCustom(custom, report);
  const plain = plainValue(subject.shape, subject);
  if (code === undefined) {
    return { value: (key && validated(key, validators, subject, report)) ?? plain, omit };
  }
  if (validators.length > 0) {
    report("@zod.custom.use() replaces the other validators.", "Move them into its schema.");
  }
  const unenforced = keptByZod("the schema in @zod.custom.use()", "custom-type");
  return {
    value: { type: { ...plain.type, unenforced }, code, isCustom: true, isNarrowed: true },
    omit,
  };
}

function validated(
  key: ValidatorKey,
  annotations: readonly Annotation[],
  { shape, storage, defaults }: Subject,
  report: Report,
): Value | undefined {
  if (annotations.length + defaults.length === 0) return undefined;
  const steps = annotations.flatMap((annotation) => annotation.slice(1));
  const own = steps.filter(({ name }) => name !== "noDefault");
  const calls = own.flatMap((step) => checkCall(key, step, report) ?? []);
  const heads = annotations.map(([head]) => readTypeErrors(head as Step, report));
  const base = baseOf(shape.typeName, own.length === steps.length ? storage : undefined) ?? key;
  const all = [...(steps.length > 0 ? calls : defaults), ...heads.flatMap((head) => head.calls)];
  try {
    return applyCalls(key, base, all, heads.find(({ params }) => params)?.params);
  } catch (thrown) {
    report(`Zod refuses these validators: ${messageOf(thrown)}`);
    return undefined;
  }
}

function readCustom(
  steps: readonly Step[],
  report: Report,
): { code?: string; omit: Column["omit"] } {
  const places = ["model", "input"] as const;
  const omitted: string[] = [];
  let code: string | undefined;
  for (const { name, args = [] } of steps) {
    const [argument, extra] = args;
    const hint = "Write @zod.custom.use(z.string()) or @zod.custom.omit([model, input]).";
    if (name !== "use" && name !== "omit") {
      report(`@zod.custom has no validator "${name}".${suggest(name, ["use", "omit"])}`, hint);
    } else if (!argument || extra) report(`.${name}() takes one argument.`, hint);
    else if (name === "use") code = argument.code;
    else {
      // The words may go without quotes.
      const words = argument.code.match(/[^\s"'`,[\]]+/g) ?? [];
      for (const word of words.filter((each) => !places.some((place) => place === each))) {
        report(`.omit() has no key "${word}".${suggest(word, places)}`, hint);
      }
      omitted.push(...words);
    }
  }
  return { code, omit: places.filter((place) => omitted.includes(place)) };
}

export function readModelAnnotations(
  annotations: readonly Annotation[],
  context: Annotating,
): RowRules | undefined {
  const steps = annotations.flatMap((annotation) => withoutImports(annotation, context));
  const calls = steps.flatMap(({ name, args }) => {
    if (args && MODEL_CALLS.includes(name)) {
      return `.${name}(${args.map((a) => a.code).join(", ")})`;
    }
    const known = ["import", ...MODEL_CALLS];
    context.report(
      `A model has no annotation .${name}${args ? "()" : ""}.${args ? suggest(name, known) : ""}`,
      `It takes ${known.map((each) => `.${each}()`).join(", ")}.`,
    );
    return [];
  });
  if (calls.length === 0) return undefined;
  return { chain: calls.join(""), rule: "the JavaScript in the model's annotation" };
}

function withoutImports(annotation: Annotation, { report, imports }: Annotating): Step[] {
  for (const { args = [] } of annotation.filter(({ name }) => name === "import")) {
    try {
      const statements = args.flatMap((each) => each.constant?.value ?? each.code);
      imports.push(...parseImports(statements.join("\n")));
    } catch (thrown) {
      report(
        `.import() does not hold import statements: ${messageOf(thrown)}`,
        `Write @zod.import(["import { isSlug } from '../rules.js'"]).`,
      );
    }
  }
  return annotation.filter(({ name }) => name !== "import");
}
