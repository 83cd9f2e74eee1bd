// Booleans, numbers, strings, null, literals and enums.

#ifndef ZODX_SCALARS_HPP
#define ZODX_SCALARS_HPP

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>

#include "rule.hpp"

namespace zodx {
namespace codec {

template <class... Check>
struct StringRule {
  template <class Value>
  bool read(Context& context, Value value, std::string& out) const {
    if (value.kind() != Kind::string) return context.mismatch("a string", value);
    const Text text = value.string();
    out.clear();
    out.append(text.data, text.size);
    return checks.apply(context.failure, out) || context.failure.with_found(text, out);
  }

  bool write(Writer& writer, const std::string& in) const { return writer.string(in); }

  Checks<Check...> checks;
};

template <class... Check>
StringRule<Check...> string(Check... checks) {
  return {{checks...}};
}

template <class... Check>
struct NumberRule {
  template <class Value>
  bool read(Context& context, Value value, double& out) const {
    if (value.kind() != Kind::number) return context.mismatch("a number", value);
    out = value.number();
    return checks.apply(context.failure, out) || context.failure.with_found(out);
  }

  bool write(Writer& writer, double in) const { return writer.number(in); }

  Checks<Check...> checks;
};

template <class... Check>
NumberRule<Check...> number(Check... checks) {
  return {{checks...}};
}

/// A safe integer, as JavaScript reads it, that also fits the C++ type.
template <class... Check>
struct IntegerRule {
  template <class Value, class Integer>
  bool read(Context& context, Value value, Integer& out) const {
    if (value.kind() != Kind::number) return context.mismatch("an integer", value);
    Failure& failure = context.failure;
    double found = value.number();
    if (!is_safe_integer(found)) {
      const bool is_huge = std::fabs(found) > max_safe_integer;
      return failure.set(is_huge ? "a safe integer" : "an integer", Constant(found));
    }
    if (!checks.apply(failure, found)) return failure.with_found(found);
    const double lowest = static_cast<double>((std::numeric_limits<Integer>::min)());
    const double highest = static_cast<double>((std::numeric_limits<Integer>::max)());
    if (found < lowest) return failure.set({"at least ", lowest}, Constant(found));
    if (found > highest) return failure.set({"at most ", highest}, Constant(found));
    out = static_cast<Integer>(found);
    return true;
  }

  bool write(Writer& writer, std::int64_t in) const { return writer.integer(in); }

  Checks<Check...> checks;
};

template <class... Check>
IntegerRule<Check...> integer(Check... checks) {
  return {{checks...}};
}

struct BooleanRule {
  template <class Value>
  bool read(Context& context, Value value, bool& out) const {
    if (value.kind() != Kind::boolean) return context.mismatch("true or false", value);
    out = value.boolean();
    return true;
  }

  bool write(Writer& writer, bool in) const { return writer.boolean(in); }
};

struct NullRule {
  template <class Value>
  bool read(Context& context, Value value, std::nullptr_t&) const {
    return value.kind() == Kind::null || context.mismatch("null", value);
  }

  bool write(Writer& writer, std::nullptr_t) const { return writer.null(); }
};

struct NeverRule {
  template <class Value>
  bool read(Context& context, Value value, Never&) const {
    return context.mismatch("no value", value);
  }

  bool write(Writer& writer, Never) const { return writer.failure.set("no value", "one"); }
};

struct LiteralRule : Plain {
  explicit LiteralRule(Constant only) : expected(only) {}

  template <class Value, class T>
  bool read(Context& context, Value value, T& out) const {
    if (!(Constant::of(value) == expected)) return context.mismatch(expected, value);
    return Codec<T>::read(context, value, out);
  }

  Constant expected;
};

inline LiteralRule literal(Constant value) { return LiteralRule(value); }

struct EnumRule {
  template <class Value, class Enum>
  bool read(Context& context, Value value, Enum& out) const {
    const Constant found = Constant::of(value);
    const Choice* choice = choices.find(found);
    if (!choice) return context.failure.not_among(choices, found);
    out = static_cast<Enum>(choice->id);
    return true;
  }

  template <class Enum>
  bool write(Writer& writer, Enum in) const {
    const Choice* choice = choices.find_id(static_cast<int>(in));
    if (!choice) return writer.failure.not_among(choices, static_cast<int>(in));
    const Constant& value = choice->value;
    return value.kind == Kind::string ? writer.string(value.text) : writer.number(value.number);
  }

  Choices choices;
};

inline EnumRule one_of(Choices choices) { return {choices}; }

template <>
struct Codec<std::string> : BuiltinCodec<std::string, StringRule<>> {};
template <>
struct Codec<double> : BuiltinCodec<double, NumberRule<>> {};
template <>
struct Codec<std::int32_t> : BuiltinCodec<std::int32_t, IntegerRule<>> {};
template <>
struct Codec<std::uint32_t> : BuiltinCodec<std::uint32_t, IntegerRule<>> {};
template <>
struct Codec<std::int64_t> : BuiltinCodec<std::int64_t, IntegerRule<>> {};
template <>
struct Codec<bool> : BuiltinCodec<bool, BooleanRule> {};
template <>
struct Codec<std::nullptr_t> : BuiltinCodec<std::nullptr_t, NullRule> {};
template <>
struct Codec<Never> : BuiltinCodec<Never, NeverRule> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_SCALARS_HPP
