// Zod's checks of strings, other than their length and patterns.

#ifndef ZODX_STRING_CHECKS_HPP
#define ZODX_STRING_CHECKS_HPP

#include <cstddef>
#include <cstdint>
#include <string>

#include "failure.hpp"

namespace zodx {
namespace codec {

struct Substring {
  enum class Place { start, end, anywhere };

  bool apply(Failure& failure, const std::string& text) const {
    return is_in(text) || failure.set({words, part}, Phrase());
  }

  bool is_in(const std::string& text) const {
    if (place == Place::anywhere) return text.find(part.data, 0, part.size) != std::string::npos;
    if (text.size() < part.size) return false;
    const std::size_t offset = place == Place::start ? 0 : text.size() - part.size;
    return Text(text.data() + offset, part.size) == part;
  }

  Place place;
  const char* words;
  Text part;
};

inline Substring starts_with(Text part) {
  return {Substring::Place::start, "a string that starts with ", part};
}

inline Substring ends_with(Text part) {
  return {Substring::Place::end, "a string that ends with ", part};
}

inline Substring contains(Text part) {
  return {Substring::Place::anywhere, "a string that includes ", part};
}

/// `String.prototype.trim`.
struct Trim {
  bool apply(Failure&, std::string& text) const {
    const char* first = text.data();
    const char* last = first + text.size();
    for (const char* at = first; at != last && is_space(next_code_point(at));) first = at;
    for (const char* at = last; at != first && is_space(previous_code_point(at));) last = at;
    const std::size_t start = static_cast<std::size_t>(first - text.data());
    text.resize(static_cast<std::size_t>(last - text.data()));
    text.erase(0, start);
    return true;
  }

  static bool is_space(std::uint32_t c) {
    if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
    return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 ||
           c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
  }
};

inline Trim trim() { return {}; }

/// What Zod does to a URL that it accepts.
struct TidyUrl {
  bool apply(Failure& failure, std::string& text) const {
    Trim().apply(failure, text);
    std::size_t kept = 0;
    for (const char c : text) {
      if (c != '\t' && c != '\n' && c != '\r') text[kept++] = c;
    }
    text.resize(kept);
    return true;
  }
};

inline TidyUrl tidy_url() { return {}; }

struct LuhnChecksum {
  bool apply(Failure& failure, const std::string& text) const {
    int sum = 0;
    bool is_doubled = false;
    for (std::size_t i = text.size(); i-- > 0;) {
      if (!is_digit(text[i])) continue;
      const int digit = (text[i] - '0') * (is_doubled ? 2 : 1);
      sum = (sum + digit / 10 + digit % 10) % 10;
      is_doubled = !is_doubled;
    }
    return sum == 0 || failure.set("a card number with the right check digit", Phrase());
  }
};

inline LuhnChecksum luhn_checksum() { return {}; }

struct IbanChecksum {
  bool apply(Failure& failure, const std::string& text) const {
    int remainder = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      const char c = text[(i + 4) % text.size()];
      remainder =
          (is_digit(c) ? remainder * 10 + (c - '0') : remainder * 100 + (c - 'A' + 10)) % 97;
    }
    return remainder == 1 || failure.set("an IBAN with the right check digits", Phrase());
  }
};

inline IbanChecksum iban_checksum() { return {}; }

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_STRING_CHECKS_HPP
