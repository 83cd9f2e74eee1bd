// A view of UTF-8 text.

#ifndef ZODX_TEXT_HPP
#define ZODX_TEXT_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>

#include "hints.hpp"

namespace zodx {
namespace codec {

/// `std::string_view`, for C++11. Made from a literal, it includes any NUL characters inside.
struct Text {
  Text() = default;
  constexpr Text(const char* first, std::size_t count) : data(first), size(count) {}
  template <std::size_t N>
  constexpr Text(const char (&literal)[N]) : data(literal), size(N - 1) {}
  Text(const std::string& text) : data(text.data()), size(text.size()) {}

  const char* begin() const { return data; }
  const char* end() const { return data + size; }
  std::string copy() const { return std::string(data, size); }

  /// Against a literal, which goes second, this becomes a comparison of a word or two.
  ZODX_INLINE friend bool operator==(Text a, Text b) {
    return a.size == b.size && std::memcmp(a.data, b.data, b.size) == 0;
  }

  template <class Word>
  Word word_at(std::size_t offset) const {
    Word word;
    std::memcpy(&word, data + offset, sizeof word);
    return word;
  }

  const char* data;
  std::size_t size;
};

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

inline bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

/// Reads one code point of valid UTF-8, and moves past it.
inline std::uint32_t next_code_point(const char*& at) {
  const std::uint32_t lead = static_cast<unsigned char>(*at++);
  if (lead < 0x80) return lead;
  const int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  std::uint32_t code = lead & (0x3Fu >> more);
  for (int i = 0; i < more; ++i) code = code << 6 | (static_cast<unsigned char>(*at++) & 0x3Fu);
  return code;
}

/// Moves back over one code point of valid UTF-8, and returns it.
inline std::uint32_t previous_code_point(const char*& at) {
  while (is_continuation(*--at)) {
  }
  const char* start = at;
  return next_code_point(start);
}

inline void append_code_point(std::string& text, std::uint32_t code) {
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(more == 0 ? code : (0xFF80u >> more & 0xFFu) | code >> 6 * more);
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80u | (code >> 6 * i & 0x3Fu));
}

inline std::size_t count_code_points(Text text) {
  std::size_t count = 0;
  for (const char byte : text) count += !is_continuation(byte);
  return count;
}

/// The number of bytes in the code point at `at`, or 0 if they are not valid UTF-8.
inline std::size_t sequence_length(const char* at, const char* end) {
  const unsigned char lead = static_cast<unsigned char>(*at);
  if (lead < 0x80) return 1;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || static_cast<std::size_t>(end - at) < length) return 0;
  for (std::size_t i = 1; i < length; ++i) {
    if (!is_continuation(at[i])) return 0;
  }
  const std::uint32_t code = next_code_point(at);
  const bool is_overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return is_overlong || (code >= 0xD800 && code <= 0xDFFF) || code > 0x10FFFF ? 0 : length;
}

/// Reads whole words, of which the last may overlap the one before.
ZODX_INLINE inline bool is_ascii(Text text) {
  std::uint64_t bits = 0;
  if (text.size >= 8) {
    for (std::size_t at = 0; at < text.size - 8; at += 8) bits |= text.word_at<std::uint64_t>(at);
    bits |= text.word_at<std::uint64_t>(text.size - 8);
  } else if (text.size >= 4) {
    bits = text.word_at<std::uint32_t>(0) | text.word_at<std::uint32_t>(text.size - 4);
  } else {
    for (const char byte : text) bits |= static_cast<unsigned char>(byte);
  }
  return (bits & 0x8080808080808080u) == 0;
}

inline bool is_utf8(Text text) {
  if (is_ascii(text)) return true;
  for (const char* at = text.begin(); at != text.end();) {
    const std::size_t length = sequence_length(at, text.end());
    if (length == 0) return false;
    at += length;
  }
  return true;
}

inline bool needs_escape(char c) {
  return static_cast<unsigned char>(c) < 0x20 || c == '"' || c == '\\';
}

/// The JSON escape of a character that `needs_escape`.
inline std::string escape(char c) {
  static const char plain[] = "\"\\\b\f\n\r\t";
  const char* known = c == 0 ? nullptr : std::strchr(plain, c);
  if (known) return {'\\', "\"\\bfnrt"[known - plain]};
  return {'\\', 'u', '0', '0', c < 0x10 ? '0' : '1', "0123456789abcdef"[c & 0xF]};
}

/// Where the first `count` code points end. A byte that is not valid UTF-8 counts as one.
inline const char* skip_code_points(Text text, std::size_t count) {
  const char* at = text.begin();
  for (; count > 0 && at != text.end(); --count) {
    const std::size_t length = sequence_length(at, text.end());
    at += length == 0 ? 1 : length;
  }
  return at;
}

inline const char* ellipsis() { return "\xE2\x80\xA6"; }

/// At most `limit` code points, of which the last is an ellipsis if any are left out.
inline std::string abridge(Text text, std::size_t limit) {
  if (text.size <= limit || skip_code_points(text, limit) == text.end()) return text.copy();
  return std::string(text.begin(), skip_code_points(text, limit - 1)) + ellipsis();
}

/// For messages: in quotes, cut short after `limit` code points, and always valid UTF-8.
inline std::string quote(Text text, std::size_t limit = std::string::npos) {
  std::string quoted = "\"";
  for (const char* at = text.begin(); at != text.end(); --limit) {
    if (limit == 0) return quoted + "\"...";
    const std::size_t length = sequence_length(at, text.end());
    quoted += length == 0         ? "\xEF\xBF\xBD"
              : needs_escape(*at) ? escape(*at)
                                  : std::string(at, length);
    at += length == 0 ? 1 : length;
  }
  return quoted + '"';
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TEXT_HPP
