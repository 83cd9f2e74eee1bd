// Milliseconds from 1970, to and from RFC 3339 text.

#ifndef ZODX_CALENDAR_HPP
#define ZODX_CALENDAR_HPP

#include <cstddef>
#include <cstdint>
#include <string>

#include "text.hpp"

namespace zodx {
namespace codec {

namespace calendar {

constexpr std::int64_t day_length = 86400000;

inline bool is_leap(int year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }

inline int days_in(int year, int month) {
  return month == 2 ? 28 + is_leap(year) : 30 + (month + month / 8) % 2;
}

/// Milliseconds from 1970 to the start of a year that is not negative.
inline std::int64_t start_of(int year) {
  const int leap_days = (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
  return (year * 365 + leap_days - 719528) * day_length;
}

inline bool has_four_digit_year(std::int64_t time) {
  return time >= start_of(0) && time < start_of(10000);
}

class Scanner {
 public:
  explicit Scanner(Text text) : at_(text.begin()), end_(text.end()) {}

  bool is_done() const { return at_ == end_; }

  bool skip(char c) {
    if (is_done() || *at_ != c) return false;
    ++at_;
    return true;
  }

  bool digits(int count, int highest, int& out) {
    for (out = 0; count > 0; --count) {
      if (is_done() || !is_digit(*at_)) return false;
      out = out * 10 + (*at_++ - '0');
    }
    return out <= highest;
  }

  /// Reads `hh:mm`.
  bool minutes(int& out) {
    int hours = 0;
    if (!digits(2, 23, hours) || !skip(':') || !digits(2, 59, out)) return false;
    out += hours * 60;
    return true;
  }

  /// Reads the digits after a decimal point, and keeps the first three.
  bool milliseconds(int& out) {
    const char* const first = at_;
    for (int scale = 100, digit = 0; digits(1, 9, digit); scale /= 10) out += digit * scale;
    return at_ != first;
  }

 private:
  const char* at_;
  const char* end_;
};

inline bool parse(Text text, std::int64_t& time) {
  Scanner in(text);
  int year = 0, month = 0, day = 0, minutes = 0, seconds = 0, milliseconds = 0, offset = 0;
  const bool is_well_formed =
      in.digits(4, 9999, year) && in.skip('-') && in.digits(2, 12, month) && month > 0 &&
      in.skip('-') && in.digits(2, days_in(year, month), day) && day > 0 &&
      (in.skip('T') || in.skip('t')) && in.minutes(minutes) && in.skip(':') &&
      in.digits(2, 59, seconds) && (!in.skip('.') || in.milliseconds(milliseconds));
  if (!is_well_formed) return false;
  if (!in.skip('Z') && !in.skip('z')) {
    const int sign = in.skip('+') ? 1 : in.skip('-') ? -1 : 0;
    if (sign == 0 || !in.minutes(offset)) return false;
    minutes -= sign * offset;
  }
  while (--month > 0) day += days_in(year, month);
  time = start_of(year) + (day - 1) * day_length + (minutes * 60 + seconds) * 1000 + milliseconds;
  return in.is_done() && has_four_digit_year(time);
}

/// `Date.prototype.toISOString`, for a time that `has_four_digit_year`.
inline std::string format(std::int64_t time) {
  int year = static_cast<int>((time - start_of(0)) / day_length / 366);
  while (start_of(year + 1) <= time) ++year;
  const int clock = static_cast<int>((time - start_of(year)) % day_length);
  int day = static_cast<int>((time - start_of(year)) / day_length) + 1;
  int month = 1;
  while (day > days_in(year, month)) day -= days_in(year, month++);

  std::string text = "0000-00-00T00:00:00.000Z";
  const auto fill = [&text](std::size_t last, int value) {
    for (; value > 0; value /= 10) text[last--] = static_cast<char>('0' + value % 10);
  };
  fill(3, year);
  fill(6, month);
  fill(9, day);
  fill(12, clock / 3600000);
  fill(15, clock / 60000 % 60);
  fill(18, clock / 1000 % 60);
  fill(22, clock % 1000);
  return text;
}

}  // namespace calendar

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_CALENDAR_HPP
