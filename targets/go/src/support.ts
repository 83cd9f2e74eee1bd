import arrays from "../support/arrays.go?raw";
import bigints from "../support/bigints.go?raw";
import casing from "../support/casing.go?raw";
import checks from "../support/checks.go?raw";
import codec from "../support/codec.go?raw";
import constants from "../support/constants.go?raw";
import copy from "../support/copy.go?raw";
import dates from "../support/dates.go?raw";
import decoder from "../support/decoder.go?raw";
import encoder from "../support/encoder.go?raw";
import errors from "../support/errors.go?raw";
import foreign from "../support/foreign.go?raw";
import jwt from "../support/jwt.go?raw";
import keys from "../support/keys.go?raw";
import numbers from "../support/numbers.go?raw";
import objects from "../support/objects.go?raw";
import patterns from "../support/patterns.go?raw";
import records from "../support/records.go?raw";
import repeats from "../support/repeats.go?raw";
import scalars from "../support/scalars.go?raw";
import scanner from "../support/scanner.go?raw";
import slots from "../support/slots.go?raw";
import strings from "../support/strings.go?raw";
import tagged from "../support/tagged.go?raw";
import tuples from "../support/tuples.go?raw";
import types from "../support/types.go?raw";
import unions from "../support/unions.go?raw";
import unknown from "../support/unknown.go?raw";
import wrappers from "../support/wrappers.go?raw";

export const supportFile = "zodx_support";

/** A part of a Go file, with the packages that it needs. */
export interface Code {
  readonly imports: ReadonlySet<string>;
  readonly text: string;
}

const sources = [
  types,
  errors,
  copy,
  codec,
  scanner,
  decoder,
  repeats,
  encoder,
  arrays,
  bigints,
  casing,
  checks,
  constants,
  dates,
  foreign,
  jwt,
  keys,
  numbers,
  objects,
  patterns,
  records,
  scalars,
  slots,
  strings,
  tagged,
  tuples,
  unions,
  unknown,
  wrappers,
];

/** All of it, whatever the model needs, so that runs that share a package write the same file. */
export function supportCode(): Code {
  const imports = new Set<string>();
  const bodies = sources.map((source) =>
    source.replace(/^package zodx\n\n(?:import (\([^)]*\)|".*")\n\n)?/, (_, list: string = "") => {
      for (const path of list.match(/[a-z][\w/]*/g) ?? []) imports.add(path);
      return "";
    }),
  );
  return { imports, text: bodies.join("\n") };
}
