import arrays from "../support/zodx/arrays.hpp?raw";
import bigInt from "../support/zodx/big_int.hpp?raw";
import bigIntRules from "../support/zodx/big_int_rules.hpp?raw";
import boost from "../support/zodx/boost.hpp?raw";
import box from "../support/zodx/box.hpp?raw";
import bytes from "../support/zodx/bytes.hpp?raw";
import calendar from "../support/zodx/calendar.hpp?raw";
import checks from "../support/zodx/checks.hpp?raw";
import compiled from "../support/zodx/compiled.hpp?raw";
import constant from "../support/zodx/constant.hpp?raw";
import context from "../support/zodx/context.hpp?raw";
import dates from "../support/zodx/dates.hpp?raw";
import dictionary from "../support/zodx/dictionary.hpp?raw";
import entries from "../support/zodx/entries.hpp?raw";
import error from "../support/zodx/error.hpp?raw";
import exceptions from "../support/zodx/exceptions.hpp?raw";
import failure from "../support/zodx/failure.hpp?raw";
import hints from "../support/zodx/hints.hpp?raw";
import json from "../support/zodx/json.hpp?raw";
import keyOrder from "../support/zodx/key_order.hpp?raw";
import letterCase from "../support/zodx/letter_case.hpp?raw";
import maps from "../support/zodx/maps.hpp?raw";
import nestedVariant from "../support/zodx/nested_variant.hpp?raw";
import nullish from "../support/zodx/nullish.hpp?raw";
import numberText from "../support/zodx/number_text.hpp?raw";
import objects from "../support/zodx/objects.hpp?raw";
import pattern from "../support/zodx/pattern.hpp?raw";
import records from "../support/zodx/records.hpp?raw";
import result from "../support/zodx/result.hpp?raw";
import rule from "../support/zodx/rule.hpp?raw";
import scalarWriter from "../support/zodx/scalar_writer.hpp?raw";
import scalars from "../support/zodx/scalars.hpp?raw";
import simdjson from "../support/zodx/simdjson.hpp?raw";
import stack from "../support/zodx/stack.hpp?raw";
import std from "../support/zodx/std.hpp?raw";
import stringChecks from "../support/zodx/string_checks.hpp?raw";
import tape from "../support/zodx/tape.hpp?raw";
import text from "../support/zodx/text.hpp?raw";
import textDocument from "../support/zodx/text_document.hpp?raw";
import textWriter from "../support/zodx/text_writer.hpp?raw";
import treeDocument from "../support/zodx/tree_document.hpp?raw";
import treeWriter from "../support/zodx/tree_writer.hpp?raw";
import tuples from "../support/zodx/tuples.hpp?raw";
import types from "../support/zodx/types.hpp?raw";
import unions from "../support/zodx/unions.hpp?raw";
import unknown from "../support/zodx/unknown.hpp?raw";
import value from "../support/zodx/value.hpp?raw";
import wideVariant from "../support/zodx/wide_variant.hpp?raw";
import wrappers from "../support/zodx/wrappers.hpp?raw";
import writer from "../support/zodx/writer.hpp?raw";

/** The text of each support header, by its name without `.hpp`. */
export const supportFiles: Readonly<Record<string, string>> = {
  arrays,
  big_int: bigInt,
  big_int_rules: bigIntRules,
  boost,
  box,
  bytes,
  calendar,
  checks,
  compiled,
  constant,
  context,
  dates,
  dictionary,
  entries,
  error,
  exceptions,
  failure,
  hints,
  json,
  key_order: keyOrder,
  letter_case: letterCase,
  maps,
  nested_variant: nestedVariant,
  nullish,
  number_text: numberText,
  objects,
  pattern,
  records,
  result,
  rule,
  scalar_writer: scalarWriter,
  scalars,
  simdjson,
  stack,
  std,
  string_checks: stringChecks,
  tape,
  text,
  text_document: textDocument,
  text_writer: textWriter,
  tree_document: treeDocument,
  tree_writer: treeWriter,
  tuples,
  types,
  unions,
  unknown,
  value,
  wide_variant: wideVariant,
  wrappers,
  writer,
};
