// Dates, which travel as RFC 3339 strings.

#ifndef ZODX_DATES_HPP
#define ZODX_DATES_HPP

#include <chrono>
#include <cstdint>

#include "calendar.hpp"
#include "checks.hpp"
#include "rule.hpp"

namespace zodx {
namespace codec {

/// A bound in milliseconds, which an error gives as text.
struct DateBound {
  bool apply(Failure& failure, double time) const {
    return bound.apply(failure, time) || bound.fail(failure, shown);
  }

  Bound bound;
  Text shown;
};

inline DateBound gt(double limit, Text date) { return {gt(limit), date}; }
inline DateBound gte(double limit, Text date) { return {gte(limit), date}; }
inline DateBound lt(double limit, Text date) { return {lt(limit), date}; }
inline DateBound lte(double limit, Text date) { return {lte(limit), date}; }

template <class... Check>
struct DateRule {
  template <class Value>
  bool read(Context& context, Value value, Date& out) const {
    std::int64_t time = 0;
    if (value.kind() != Kind::string || !calendar::parse(value.string(), time)) {
      return context.mismatch("an RFC 3339 date and time", value);
    }
    out = Date(std::chrono::milliseconds(time));
    double found = static_cast<double>(time);
    return checks.apply(context.failure, found) || context.failure.with_found(value.string());
  }

  bool write(Writer& writer, Date in) const {
    const std::int64_t time = in.time_since_epoch().count();
    if (calendar::has_four_digit_year(time)) return writer.opaque(calendar::format(time));
    return writer.failure.set("a date in the years 0 to 9999",
                              {"", static_cast<double>(time), " milliseconds from 1970"});
  }

  Checks<Check...> checks;
};

template <class... Check>
DateRule<Check...> date(Check... checks) {
  return {{checks...}};
}

template <>
struct Codec<Date> : BuiltinCodec<Date, DateRule<>> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_DATES_HPP
