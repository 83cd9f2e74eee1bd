// Bytes, which travel as base64 strings.

#ifndef ZODX_BYTES_HPP
#define ZODX_BYTES_HPP

#include <cstddef>
#include <cstdint>
#include <string>

#include "rule.hpp"

namespace zodx {
namespace codec {

struct BytesRule {
  template <class Value>
  bool read(Context& context, Value value, Bytes& out) const {
    return (value.kind() == Kind::string && decode(value.string(), out)) ||
           context.mismatch("a base64 string", value);
  }

  bool write(Writer& writer, const Bytes& in) const {
    static const char symbols[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    text.reserve(in.size() / 3 * 4 + 4);
    unsigned bits = 0, count = 0;
    for (const std::uint8_t byte : in) {
      bits = bits << 8 | byte;
      for (count += 8; count >= 6;) text += symbols[bits >> (count -= 6) & 63];
    }
    if (count > 0) text += symbols[bits << (6 - count) & 63];
    return writer.opaque(text.append((4 - text.size() % 4) % 4, '='));
  }

  static bool decode(Text text, Bytes& out) {
    if (text.size % 4 != 0) return false;
    for (int i = 0; i < 2 && text.size > 0 && text.end()[-1] == '='; ++i) --text.size;
    out.reserve(text.size / 4 * 3 + 2);
    unsigned bits = 0, count = 0;
    for (const char symbol : text) {
      const int sextet = value_of(symbol);
      if (sextet < 0) return false;
      bits = bits << 6 | static_cast<unsigned>(sextet);
      count += 6;
      if (count >= 8) out.push_back(static_cast<std::uint8_t>(bits >> (count -= 8)));
    }
    return true;
  }

  static int value_of(char c) {
    if (c >= 'A' && c <= 'Z') return c - 'A';
    if (c >= 'a' && c <= 'z') return c - 'a' + 26;
    return is_digit(c) ? c - '0' + 52 : c == '+' ? 62 : c == '/' ? 63 : -1;
  }
};

template <>
struct Codec<Bytes> : BuiltinCodec<Bytes, BytesRule> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_BYTES_HPP
