// JSON scalars that generated code names: literals, enum values and tags.

#ifndef ZODX_CONSTANT_HPP
#define ZODX_CONSTANT_HPP

#include <cstddef>
#include <cstdint>
#include <string>

#include "number_text.hpp"
#include "text.hpp"

namespace zodx {
namespace codec {

enum class Kind : unsigned char { absent, null, boolean, number, string, array, object };

/// A scalar, or the outline of an array or object. It does not own its text.
struct Constant {
  constexpr Constant() : Constant(Kind::absent, "", 0) {}
  constexpr Constant(std::nullptr_t) : Constant(Kind::null, "", 0) {}
  constexpr Constant(bool value) : Constant(Kind::boolean, "", value) {}
  constexpr Constant(int value) : Constant(Kind::number, "", value) {}
  constexpr Constant(double value) : Constant(Kind::number, "", value) {}
  constexpr Constant(Text value) : Constant(Kind::string, value, 0) {}
  template <std::size_t N>
  constexpr Constant(const char (&value)[N]) : Constant(Kind::string, Text(value, N - 1), 0) {}
  constexpr Constant(Kind of_kind, Text as_text, double as_number)
      : kind(of_kind), text(as_text), number(as_number) {}

  template <class Value>
  static Constant of(Value value) {
    switch (value.kind()) {
      case Kind::boolean: return value.boolean();
      case Kind::number: return value.number();
      case Kind::string: return value.string();
      default: return Constant(value.kind(), "", 0);
    }
  }

  std::string describe() const {
    switch (kind) {
      case Kind::null: return "null";
      case Kind::boolean: return number != 0 ? "true" : "false";
      case Kind::number: return number_to_string(number);
      case Kind::string: return quote(text, 60);
      case Kind::array: return "an array";
      case Kind::object: return "an object";
      default: return "nothing";
    }
  }

  friend bool operator==(const Constant& a, const Constant& b) {
    return a.kind == b.kind && (a.kind == Kind::string ? a.text == b.text : a.number == b.number);
  }

  Kind kind;
  Text text;
  double number;
};

/// The value of a tag that a document leaves out.
constexpr Kind absent = Kind::absent;

/// A JSON value, and the enumerator or the position of the union member that it stands for.
struct Choice {
  template <class Id>
  constexpr Choice(Constant json, Id meaning) : value(json), id(static_cast<int>(meaning)) {}
  constexpr Choice(Kind kind, int position) : value(kind, "", 0), id(position) {}

  Constant value;
  int id;
};

/// A view of a static table.
class Choices {
 public:
  Choices() {}
  template <std::size_t N>
  Choices(const Choice (&table)[N]) : first_(table), size_(N) {}

  bool empty() const { return size_ == 0; }

  const Choice* find(const Constant& value) const {
    for (std::size_t i = 0; i < size_; ++i) {
      if (first_[i].value == value) return first_ + i;
    }
    return nullptr;
  }

  const Choice* find_id(int id) const {
    const std::size_t guess = static_cast<std::size_t>(id);
    if (guess < size_ && first_[guess].id == id) return first_ + guess;
    for (std::size_t i = 0; i < size_; ++i) {
      if (first_[i].id == id) return first_ + i;
    }
    return nullptr;
  }

  std::string describe() const {
    const std::size_t shown = size_ > 12 ? 10 : size_;
    std::string list;
    for (std::size_t i = 0; i < shown; ++i) {
      list += (i == 0 ? "" : i + 1 == size_ ? " or " : ", ") + first_[i].value.describe();
    }
    return shown == size_ ? list : list + " or one of " + std::to_string(size_ - shown) + " more";
  }

 private:
  const Choice* first_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_CONSTANT_HPP
