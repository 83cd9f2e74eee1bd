// Numbers as JavaScript spells them, whatever the C locale is.

#ifndef ZODX_NUMBER_TEXT_HPP
#define ZODX_NUMBER_TEXT_HPP

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "text.hpp"

namespace zodx {
namespace codec {

constexpr double max_safe_integer = 9007199254740991.0;

inline bool is_safe_integer(double value) {
  return std::fabs(value) <= max_safe_integer &&
         static_cast<double>(static_cast<long long>(value)) == value;
}

/// `String(value)`. It is slow.
inline std::string number_to_string(double value) {
  if (is_safe_integer(value)) return std::to_string(static_cast<long long>(value));
  if (std::isnan(value)) return "NaN";
  if (value < 0) return '-' + number_to_string(-value);
  if (std::isinf(value)) return "Infinity";

  char shortest[40];
  for (int precision = 0; precision <= 16; ++precision) {
    std::snprintf(shortest, sizeof shortest, "%.*e", precision, value);
    if (std::strtod(shortest, nullptr) == value) break;
  }
  std::string digits;
  const char* at = shortest;
  for (; *at != 'e'; ++at) {
    if (is_digit(*at)) digits += *at;
  }
  const int exponent = std::atoi(at + 1);
  if (exponent < -6 || exponent > 20) {
    if (digits.size() > 1) digits.insert(1, 1, '.');
    return digits + (exponent > 0 ? "e+" : "e") + std::to_string(exponent);
  }
  if (exponent < 0)
    return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
  const std::size_t whole = static_cast<std::size_t>(exponent) + 1;
  return digits.size() > whole ? digits.insert(whole, 1, '.')
                               : digits.append(whole - digits.size(), '0');
}

/// `parseInt(Math.abs(value).toFixed(places).replace(".", ""))`, for up to 100 places.
inline double fixed_digits(double value, int places) {
  value = std::fabs(value);
  // JavaScript rounds a tie up. Such a number ends in 25 or 75, so nothing is carried.
  const bool is_tie = places > 0 && std::fmod(std::ldexp(value, places + 1), 2) == 1;
  char fixed[128] = "";
  if (value < 1e21) std::snprintf(fixed, sizeof fixed, "%.*f", places + is_tie, value);
  const std::string text = value < 1e21 ? fixed : number_to_string(value);
  std::string digits;
  for (const char c : text.substr(0, text.find('e'))) {
    if (is_digit(c)) digits += c;
  }
  if (is_tie) {
    digits.pop_back();
    ++digits.back();
  }
  return std::strtod(digits.c_str(), nullptr);
}

/// Reads a record key of the form `-?\d+(\.\d+)?`.
inline bool key_to_number(Text key, double& out) {
  const char* at = key.begin();
  std::string digits;
  const auto take_digits = [&]() -> std::size_t {
    const std::size_t before = digits.size();
    while (at != key.end() && is_digit(*at)) digits += *at++;
    return digits.size() - before;
  };
  if (at != key.end() && *at == '-') digits += *at++;
  if (take_digits() == 0) return false;
  if (at != key.end() && *at == '.') {
    ++at;
    const std::size_t decimals = take_digits();
    if (decimals == 0) return false;
    digits += "e-" + std::to_string(decimals);
  }
  out = std::strtod(digits.c_str(), nullptr);
  return at == key.end() && std::isfinite(out);
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_NUMBER_TEXT_HPP
