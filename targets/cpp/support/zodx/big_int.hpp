// An integer of any size.

#ifndef ZODX_BIG_INT_HPP
#define ZODX_BIG_INT_HPP

#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>

#include "exceptions.hpp"

namespace zodx {

/// Keeps every digit, and compares. For arithmetic, hand `to_string()` to a bignum library.
class BigInt {
 public:
  BigInt() : decimal_("0") {}

  template <class Integer, class = typename std::enable_if<std::is_integral<Integer>::value>::type>
  BigInt(Integer value) : decimal_(std::to_string(value)) {}

  /// Throws `std::invalid_argument` unless `is_decimal(text)`.
  explicit BigInt(const std::string& text) {
    if (!is_decimal(text)) codec::throw_or_abort(std::invalid_argument("not an integer"));
    const std::size_t first = text.find_first_not_of("-0");
    decimal_ = first == std::string::npos ? "0" : (text[0] == '-' ? "-" : "") + text.substr(first);
  }

  /// Whether `text` is digits, after an optional minus sign.
  static bool is_decimal(const std::string& text) {
    const std::size_t sign = !text.empty() && text[0] == '-';
    return text.size() > sign && text.find_first_not_of("0123456789", sign) == std::string::npos;
  }

  /// In decimal, without leading zeros.
  const std::string& to_string() const noexcept { return decimal_; }

  bool is_multiple_of(const BigInt& divisor) const {
    if (divisor.decimal_ == "0") return false;
    const std::string step = divisor.magnitude();
    std::string remainder;
    for (const char digit : magnitude()) {
      if (!remainder.empty() || digit != '0') remainder += digit;
      while (!is_smaller(remainder, step)) subtract(remainder, step);
    }
    return remainder.empty();
  }

  friend bool operator==(const BigInt& a, const BigInt& b) { return a.decimal_ == b.decimal_; }
  friend bool operator!=(const BigInt& a, const BigInt& b) { return a.decimal_ != b.decimal_; }
  friend bool operator>(const BigInt& a, const BigInt& b) { return b < a; }
  friend bool operator<=(const BigInt& a, const BigInt& b) { return !(b < a); }
  friend bool operator>=(const BigInt& a, const BigInt& b) { return !(a < b); }
  friend bool operator<(const BigInt& a, const BigInt& b) {
    if (a.is_negative() != b.is_negative()) return a.is_negative();
    return a.is_negative() ? is_smaller(b.decimal_, a.decimal_)
                           : is_smaller(a.decimal_, b.decimal_);
  }

 private:
  bool is_negative() const { return decimal_[0] == '-'; }
  std::string magnitude() const { return decimal_.substr(is_negative()); }

  static bool is_smaller(const std::string& a, const std::string& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  }

  /// Leaves no leading zeros, so zero is the empty string.
  static void subtract(std::string& from, const std::string& amount) {
    int borrow = 0;
    for (std::size_t place = 1; place <= from.size(); ++place) {
      char& digit = from[from.size() - place];
      const char taken = place <= amount.size() ? amount[amount.size() - place] : '0';
      const int difference = digit - taken - borrow;
      borrow = difference < 0;
      digit = static_cast<char>('0' + difference + 10 * borrow);
    }
    from.erase(0, from.find_first_not_of('0'));
  }

  std::string decimal_;
};

}  // namespace zodx

#endif  // ZODX_BIG_INT_HPP
