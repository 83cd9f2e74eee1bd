import type { GeneratedFile, Model, Target } from "@x/core";
import type { Schema } from "./suite.js";

/** Keys and indexes, from the root of a JSON document. */
export type Path = readonly (string | number)[];

/** Builds a target's output with the real toolchain, and has it decode and encode documents. */
export interface Driver {
  /** Names the target and its options, as in `cpp17-struct`. */
  readonly name: string;
  readonly target: Target;
  /** Answers carry only `ok`. */
  readonly verdictsOnly?: boolean;
  /** Rejections carry no `path`. */
  readonly noPaths?: boolean;
  /** Only documents that Zod accepts are sent, as suits a trip through another encoding. */
  readonly validOnly?: boolean;
  /** Called once for a run. Throw when the toolchain is missing or the code does not build. */
  build(job: BuildJob): Program | Promise<Program>;
}

export interface BuildJob {
  /** A folder for this run alone. */
  readonly directory: string;
  /** As the target was given it. */
  readonly model: Model;
  /** Already written under `directory`. Paths start with the target's name. */
  readonly files: readonly GeneratedFile[];
  /** The types that requests will name. None is generic. */
  readonly types: readonly TestedType[];
}

export interface TestedType {
  readonly id: string;
  /** With `name`, finds the declaration in the model. */
  readonly module: string;
  readonly name: string;
  readonly schema: Schema;
  /** Some of the documents that will be sent, for a driver that must compile values from them. */
  readonly samples?: readonly string[];
}

/** A command that answers each line of its input with a line, or a function that does the same. */
export type Program =
  | {
      readonly command: string;
      readonly args?: readonly string[];
      /** Added to the runner's own environment. */
      readonly env?: Readonly<Record<string, string>>;
    }
  | {
      answer(request: Request): Answer | Promise<Answer>;
      /** Called after the last request. */
      close?(): void | Promise<void>;
    };

export interface Request {
  /** The `id` of a tested type. */
  readonly type: string;
  /** The text of the document, which may be malformed. */
  readonly json: string;
}

export type Answer =
  | {
      readonly ok: true;
      readonly json?: string;
      /** The output for equal values that were built by hand. Each is judged as `json` is. */
      readonly built?: readonly string[];
    }
  | { readonly ok: false; readonly path?: Path; readonly message?: string };
