// Writes JSON text directly.

#ifndef ZODX_TEXT_WRITER_HPP
#define ZODX_TEXT_WRITER_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>

#include "writer.hpp"

namespace zodx {
namespace codec {

/// Puts a comma after every value, and takes the last one back at each closing bracket.
class TextWriter final : public Writer {
 public:
  using Writer::Writer;

  std::string finish() {
    buffer_.resize(size_ - 1);
    return std::move(buffer_);
  }

  bool null() override { return put("null,"); }
  bool boolean(bool value) override { return put(value ? Text("true,") : Text("false,")); }
  bool string(Text value) override { return quoted(value, ','); }
  bool key(Text name) override { return quoted(name, ':'); }

  bool integer(std::int64_t value) override {
    if (value < 0) put("-");
    const std::uint64_t bits = static_cast<std::uint64_t>(value);
    return natural(value < 0 ? 0 - bits : bits);
  }

  bool natural(std::uint64_t value) override {
    char digits[21];
    char* at = digits + sizeof digits;
    *--at = ',';
    do {
      *--at = static_cast<char>('0' + value % 10);
    } while ((value /= 10) != 0);
    return put(Text(at, static_cast<std::size_t>(digits + sizeof digits - at)));
  }

 private:
  bool real(double value) override {
    // What `dump` uses. C++11 has nothing else that is quick and ignores the locale.
    char* const first = room_for(64);
    size_ += static_cast<std::size_t>(nlohmann::detail::to_chars(first, first + 64, value) - first);
    return put(",");
  }

  void begin(Kind kind) override { put(kind == Kind::array ? Text("[") : Text("{")); }

  void end(Kind kind) override {
    if (buffer_[size_ - 1] == ',') --size_;
    put(kind == Kind::array ? Text("],") : Text("},"));
  }

  /// The length of the run of ASCII that needs no escape, at the start of `text`.
  static std::size_t plain_prefix(Text text) {
    const std::uint64_t ones = 0x0101010101010101u;
    std::size_t size = 0;
    for (; text.size - size >= sizeof ones; size += sizeof ones) {
      const std::uint64_t word = text.word_at<std::uint64_t>(size);
      // Among ASCII bytes, a subtraction sets a top bit only if some byte is below the operand.
      const std::uint64_t flags = word | (word - ones * 0x20) | ((word ^ ones * '"') - ones) |
                                  ((word ^ ones * '\\') - ones);
      if (flags & ones * 0x80) break;
    }
    while (size < text.size && !(text.data[size] & 0x80) && !needs_escape(text.data[size])) ++size;
    return size;
  }

  bool quoted(Text text, char separator) {
    *room_for(1) = '"';
    ++size_;
    for (;;) {
      const std::size_t plain = plain_prefix(text);
      put(Text(text.data, plain));
      if (plain == text.size) break;
      const char* const odd = text.data + plain;
      const std::size_t length = sequence_length(odd, text.end());
      if (length == 0) return failure.not_utf8();
      put(length == 1 ? Text(escape(*odd)) : Text(odd, length));
      text = Text(odd + length, text.size - plain - length);
    }
    const char tail[] = {'"', separator};
    return put(Text(tail, sizeof tail));
  }

  bool put(Text text) {
    std::memcpy(room_for(text.size), text.data, text.size);
    size_ += text.size;
    return true;
  }

  char* room_for(std::size_t count) {
    if (buffer_.size() - size_ < count) buffer_.resize(2 * size_ + count + 128);
    return &buffer_[size_];
  }

  std::string buffer_;
  std::size_t size_ = 0;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TEXT_WRITER_HPP
