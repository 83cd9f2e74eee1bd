"""A decoder is a function that takes parsed JSON and returns what Zod would, or raises Invalid."""

import json
import math
import operator
import sys
from bisect import bisect_right
from collections import namedtuple
from copy import deepcopy

REQUIRED, OMIT = object(), object()
Field = namedtuple("Field", "key decode absent drop_invalid", defaults=(REQUIRED, False))


class Invalid(ValueError):
    def __init__(self, expected, path=()):
        super().__init__(f"expected {expected} at {json.dumps(path)}")
        self.expected, self.path = expected, path


def parse(decode, text):
    # Every JavaScript number is a float, and JSON has no NaN.
    def read_int(digits):
        return int(digits) if len(digits) < 16 else float(digits)

    return decode(json.loads(text, parse_int=read_int, parse_constant=lambda _: need(False, "JSON")))


def need(condition, expected, path=()):
    if not condition:
        raise Invalid(expected, path)


def at(key, decode, value):
    try:
        return decode(value)
    except Invalid as error:
        raise Invalid(error.expected, (key, *error.path)) from None


def is_multiple(value, step):
    ratio = value / step if step else math.inf
    tolerance = 4 * sys.float_info.epsilon * max(abs(ratio), 1)
    return math.isfinite(ratio) and abs(ratio - round(ratio)) < tolerance


CHECKS = {
    "min": operator.ge,
    "max": operator.le,
    "minExclusive": operator.gt,
    "maxExclusive": operator.lt,
    "multipleOf": is_multiple,
    "minSize": lambda value, size: len(value) >= size,
    "maxSize": lambda value, size: len(value) <= size,
    "startsWith": str.startswith,
    "endsWith": str.endswith,
    "includes": operator.contains,
}


def check(kind, limit):
    return lambda value: need(CHECKS[kind](value, limit), f"{kind} {limit!r}")


def accepts(table, text):
    state = 1
    for char in text:
        char_class = table["classes"][bisect_right(table["starts"], ord(char)) - 1]
        state = table["transitions"][state * table["classCount"] + char_class]
    return table["accepting"][state]


def pattern(name, tables):
    return lambda text: need(all(accepts(table, text) for table in tables), name)


def checked(expected, fits, checks, convert=lambda value: value):
    def decode(value):
        need(fits(value), expected)
        for each in checks:
            each(value)
        return convert(value)

    return decode


def is_number(value):
    return type(value) in (int, float) and math.isfinite(value)


def is_among(value, values):
    # In Python, True == 1.
    return any(value == each and (type(value) is bool) == (type(each) is bool) for each in values)


def unknown(value):
    return value


def json_value(value):
    if type(value) is dict:
        return {key: json_value(item) for key, item in value.items() if key != "__proto__"}
    return [json_value(item) for item in value] if type(value) is list else value


def string(*checks):
    return checked("a string", lambda value: type(value) is str, checks)


def number(*checks):
    return checked("a number", is_number, checks)


def integer(*checks):
    return checked("an integer", lambda n: is_number(n) and n % 1 == 0 and abs(n) < 2**53, checks, int)


def one_of(values):
    return checked(f"one of {values}", lambda value: is_among(value, values), ())


def array(item, *checks):
    def convert(items):
        return [at(i, item, each) for i, each in enumerate(items)]

    return checked("an array", lambda value: type(value) is list, checks, convert)


def json_object(convert):
    return checked("an object", lambda value: type(value) is dict, (), convert)


def record(key, item):
    return json_object(
        lambda value: {at(k, key, k): at(k, item, v) for k, v in value.items() if k != "__proto__"}
    )


def struct(*fields, others):
    known = {field.key for field in fields}

    def convert(value):
        result = {}
        for key, decode, absent, drop_invalid in fields:
            need(key in value or absent is not REQUIRED, "a value", (key,))
            decode = catch(decode, absent) if drop_invalid else decode
            result[key] = at(key, decode, value[key]) if key in value else fresh(absent)
        for key in value:
            need(key in known or others != "reject", "no such key", (key,))
            if key not in known and callable(others) and key != "__proto__":
                result[key] = at(key, others, value[key])
        return {key: item for key, item in result.items() if item is not OMIT}

    return json_object(convert)


def fresh(value):
    return value if value is OMIT else deepcopy(value)


def nullable(inner):
    return lambda value: None if value is None else inner(value)


def catch(inner, fallback):
    def decode(value):
        try:
            return inner(value)
        except Invalid:
            return fresh(fallback)

    return decode


def union(*members, exclusive=False):
    def decode(value):
        results = (catch(member, OMIT)(value) for member in members)
        matches = (each for each in results if each is not OMIT)
        first = next(matches, OMIT)
        need(first is not OMIT, "a member of the union")
        need(not exclusive or next(matches, OMIT) is OMIT, "only one member of the union")
        return first

    return decode


def tagged(tag, *members):
    def convert(value):
        chosen = [member for tags, member in members if is_among(value.get(tag, OMIT), tags)]
        need(chosen, "a known tag", (tag,))
        return chosen[0](value)

    return json_object(convert)
