// Zod's checks of numbers and sizes, and the author's messages.

#ifndef ZODX_CHECKS_HPP
#define ZODX_CHECKS_HPP

#include <cmath>
#include <cstddef>
#include <limits>
#include <string>

#include "failure.hpp"
#include "number_text.hpp"

namespace zodx {
namespace codec {

struct Bound {
  bool apply(Failure& failure, double value) const {
    return admits(value < limit ? -1 : value > limit) || fail(failure, limit);
  }

  /// `order` is negative, zero or positive, as the value is below, at or above the limit.
  bool admits(int order) const { return order == 0 ? is_inclusive : (order > 0) == is_lower; }

  ZODX_COLD bool fail(Failure& failure, Constant shown) const {
    const char* const words = is_lower ? (is_inclusive ? "at least " : "more than ")
                                       : (is_inclusive ? "at most " : "less than ");
    return failure.set({words, shown}, Phrase());
  }

  bool is_lower;
  bool is_inclusive;
  double limit;
};

inline Bound gt(double limit) { return {true, false, limit}; }
inline Bound gte(double limit) { return {true, true, limit}; }
inline Bound lt(double limit) { return {false, false, limit}; }
inline Bound lte(double limit) { return {false, true, limit}; }

/// With Zod's tolerance for the rounding of decimal fractions.
struct MultipleOf {
  bool apply(Failure& failure, double value) const {
    const double ratio = step == 0 ? std::numeric_limits<double>::quiet_NaN() : value / step;
    const double tolerance =
        epsilons * std::numeric_limits<double>::epsilon() * std::fmax(std::fabs(ratio), 1);
    return std::fabs(ratio - std::round(ratio)) < tolerance ||
           failure.set({"a multiple of ", step}, Phrase());
  }

  double step;
  int epsilons;
};

inline MultipleOf multiple_of(double step, int epsilons = 4) { return {step, epsilons}; }

/// Divides the digits, as Zod does up to 4.3.
struct DecimalMultipleOf {
  bool apply(Failure& failure, double value) const {
    return remainder(value) == 0 || failure.set({"a multiple of ", step}, Phrase());
  }

  double remainder(double value) const {
    if (is_safe_integer(value) && is_safe_integer(step)) return std::fmod(value, step);
    const std::string text = number_to_string(value);
    const std::size_t point = text.find('.');
    const int own = point == std::string::npos ? 0 : static_cast<int>(text.size() - point - 1);
    const int places = own > decimals ? own : decimals;
    return std::fmod(fixed_digits(value, places), fixed_digits(step, places));
  }

  double step;
  /// How many the step has.
  int decimals;
};

inline DecimalMultipleOf decimal_multiple_of(double step, int decimals) { return {step, decimals}; }

/// An integer of any size.
struct Whole {
  bool apply(Failure& failure, double value) const {
    return value == std::trunc(value) || failure.set("an integer", Phrase());
  }
};

inline Whole whole() { return {}; }

/// Stands for a container that is not built yet, so that a maximum can refuse it early.
struct Growing {
  std::size_t size;
  /// No more items will follow.
  bool is_final;
};

struct SizeBound {
  bool apply(Failure& failure, const std::string& text) const {
    // A code point has one to four bytes, which settles most cases without counting.
    return admits(is_lower ? (text.size() + 3) / 4 : text.size()) || count(failure, text);
  }

  bool count(Failure& failure, Text text) const {
    return admits(count_code_points(text)) ||
           failure.set(expected(limit == 1 ? " character" : " characters"), Phrase());
  }

  template <class Container>
  bool apply(Failure& failure, const Container& items) const {
    return admits(items.size()) || refuse(failure, {items.size(), true});
  }

  bool apply(Failure& failure, Growing items) const {
    return is_lower || admits(items.size) || refuse(failure, items);
  }

  ZODX_COLD bool refuse(Failure& failure, Growing items) const {
    const Phrase found = items.is_final ? Constant(static_cast<double>(items.size)) : Phrase("more");
    return failure.set(expected(limit == 1 ? " item" : " items"), found);
  }

  bool admits(std::size_t size) const {
    return is_lower ? static_cast<double>(size) >= limit : static_cast<double>(size) <= limit;
  }

  Phrase expected(const char* unit) const {
    return {is_lower ? "at least " : "at most ", limit, unit};
  }

  bool is_lower;
  double limit;
};

inline SizeBound min_size(double limit) { return {true, limit}; }
inline SizeBound max_size(double limit) { return {false, limit}; }

/// Bounds JavaScript's `length`, in which a character past U+FFFF counts twice.
struct UnitBound {
  bool apply(Failure& failure, const std::string& text) const {
    std::size_t units = count_code_points(text);
    for (const char byte : text) units += static_cast<unsigned char>(byte) >= 0xF0;
    return size.admits(units) ||
           failure.set(size.expected(size.limit == 1 ? " character" : " characters"), Phrase());
  }

  SizeBound size;
};

inline UnitBound min_units(double limit) { return {min_size(limit)}; }
inline UnitBound max_units(double limit) { return {max_size(limit)}; }

/// Whether no maximum among `checks` refuses a container that has come to this size.
template <class Checks>
bool may_hold(const Checks& checks, Failure& failure, Growing items) {
  return checks.apply(failure, items);
}

template <class Check>
struct WithMessage {
  template <class T>
  bool apply(Failure& failure, T& value) const {
    return inner.apply(failure, value) || failure.with_message(message);
  }

  Check inner;
  const char* message;
};

template <class Check>
WithMessage<Check> with_message(Check inner, const char* message) {
  return {inner, message};
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_CHECKS_HPP
