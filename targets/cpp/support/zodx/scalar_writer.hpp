// Spells one scalar as JavaScript would, for keys and for the items of sets.

#ifndef ZODX_SCALAR_WRITER_HPP
#define ZODX_SCALAR_WRITER_HPP

#include <cstdint>
#include <string>
#include <utility>

#include "writer.hpp"

namespace zodx {
namespace codec {

/// Takes one scalar, as a JSON key or to compare it as JavaScript would. Arrays and objects fail.
class ScalarWriter final : public Writer {
 public:
  ScalarWriter() : Writer(0) {}

  bool null() override { return take('0', "null"); }
  bool boolean(bool value) override { return take('b', value ? "true" : "false"); }
  bool integer(std::int64_t value) override { return real(static_cast<double>(value)); }
  bool natural(std::uint64_t value) override { return real(static_cast<double>(value)); }
  bool string(Text value) override { return take('s', value.copy()); }
  bool bigint(Text digits) override { return take('i', digits.copy()); }
  bool opaque(Text) override { return false; }
  bool key(Text) override { return false; }

  const std::string& text() const { return text_; }
  std::string identity() const { return type_ + text_; }

 private:
  bool real(double value) override { return take('n', number_to_string(value)); }
  void begin(Kind) override {}
  void end(Kind) override {}

  bool take(char type, std::string text) {
    type_ = type;
    text_ = std::move(text);
    return true;
  }

  char type_ = 0;
  std::string text_;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_SCALAR_WRITER_HPP
