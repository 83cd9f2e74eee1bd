// Bigints, which travel as decimal strings.

#ifndef ZODX_BIG_INT_RULES_HPP
#define ZODX_BIG_INT_RULES_HPP

#include <cstdint>
#include <string>
#include <utility>

#include "big_int.hpp"
#include "checks.hpp"
#include "rule.hpp"

namespace zodx {
namespace codec {

struct BigBound {
  bool apply(Failure& failure, const BigInt& value) const {
    const BigInt limit(digits.copy());
    return side.admits(value < limit ? -1 : value > limit) || side.fail(failure, digits);
  }

  /// Its own limit is not used.
  Bound side;
  Text digits;
};

inline BigBound gt(Text limit) { return {gt(0), limit}; }
inline BigBound gte(Text limit) { return {gte(0), limit}; }
inline BigBound lt(Text limit) { return {lt(0), limit}; }
inline BigBound lte(Text limit) { return {lte(0), limit}; }

struct BigMultipleOf {
  bool apply(Failure& failure, const BigInt& value) const {
    return value.is_multiple_of(BigInt(step.copy())) ||
           failure.set({"a multiple of ", step}, Phrase());
  }

  Text step;
};

inline BigMultipleOf multiple_of(Text step) { return {step}; }

struct BigLiteral {
  bool apply(Failure& failure, const BigInt& value) const {
    return Text(value.to_string()) == digits || failure.set(Constant(digits), Phrase());
  }

  Text digits;
};

inline BigLiteral equal_to(Text digits) { return {digits}; }

constexpr int max_bigint_digits = 10000;

/// Counts what follows the sign, whether or not it is all digits.
inline bool has_few_digits(Failure& failure, Text text) {
  const std::size_t sign = text.size > 0 && text.data[0] == '-';
  return text.size - sign <= max_bigint_digits ||
         failure.set({"an integer of at most ", max_bigint_digits, " digits"}, Constant(text));
}

/// A machine integer is used only where the checks keep the value within its range.
template <class... Check>
struct BigintRule {
  template <class Value, class Integer>
  bool read(Context& context, Value value, Integer& out) const {
    BigInt found;
    if (value.kind() == Kind::number && is_safe_integer(value.number())) {
      found = static_cast<std::int64_t>(value.number());
    } else {
      const Text given = value.kind() == Kind::string ? value.string() : Text("");
      if (!has_few_digits(context.failure, given)) return false;
      const std::string text = given.copy();
      if (!BigInt::is_decimal(text)) return context.mismatch("an integer in a string", value);
      found = BigInt(text);
    }
    if (!checks.apply(context.failure, found))
      return context.failure.with_found(Constant::of(value));
    narrow(found, out);
    return true;
  }

  bool write(Writer& writer, const BigInt& in) const {
    return has_few_digits(writer.failure, in.to_string()) && writer.bigint(in.to_string());
  }

  static void narrow(BigInt& found, BigInt& out) { out = std::move(found); }

  template <class Integer>
  static void narrow(BigInt& found, Integer& out) {
    const std::string& digits = found.to_string();
    out = digits[0] == '-' ? static_cast<Integer>(std::stoll(digits))
                           : static_cast<Integer>(std::stoull(digits));
  }

  Checks<Check...> checks;
};

template <class... Check>
BigintRule<Check...> bigint(Check... checks) {
  return {{checks...}};
}

template <>
struct Codec<BigInt> : BuiltinCodec<BigInt, BigintRule<>> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_BIG_INT_RULES_HPP
