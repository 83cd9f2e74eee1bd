// What decoders need of a parser.

#ifndef ZODX_VALUE_HPP
#define ZODX_VALUE_HPP

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace zodx {
namespace codec {

// Decoders are templates over a `Value`: a small view of a parsed JSON value, with these members.
//
//   kind()  boolean()  number()  string()
//   exact_number<Json>()   the number without rounding a 64-bit integer
//   size()                 of an array or object
//   items()                a cursor with more(), next() and value()
//   members()              the same, with key()

/// The bytes of any parser's `Value`, so that the code that only stores values is no template.
class Handle {
 public:
  template <class Value>
  void store(Value value) {
    static_assert(std::is_trivially_copyable<Value>::value && sizeof value <= sizeof words_,
                  "a view must fit in a handle");
    words_[1] = 0;
    std::memcpy(words_, &value, sizeof value);
  }

  template <class Value>
  Value as() const {
    Value value;
    std::memcpy(static_cast<void*>(&value), words_, sizeof value);
    return value;
  }

  friend bool operator<(const Handle& a, const Handle& b) {
    return a.words_[0] != b.words_[0] ? a.words_[0] < b.words_[0] : a.words_[1] < b.words_[1];
  }

 private:
  std::uintptr_t words_[2];
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_VALUE_HPP
