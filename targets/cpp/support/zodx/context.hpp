// The state of one decoding.

#ifndef ZODX_CONTEXT_HPP
#define ZODX_CONTEXT_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <type_traits>
#include <utility>
#include <vector>

#include "failure.hpp"

namespace zodx {
namespace codec {

// Decoders are templates over a `Value`: a small view of a parsed JSON value, with these members.
//
//   kind()  boolean()  number()  string()  size()
//   exact_number<Json>()   the number without rounding a 64-bit integer
//   items()                a cursor with more(), next() and value()
//   members()              the same, with key()

/// The bytes of any parser's `Value`, so that the code that only stores values is no template.
class Handle {
 public:
  template <class Value>
  void store(Value value) {
    static_assert(std::is_trivially_copyable<Value>::value && sizeof value <= sizeof words_,
                  "a view must fit in a handle");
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
  std::uintptr_t words_[2] = {};
};

/// A key and its value in a JSON object.
struct Entry {
  Text key;
  Handle value;
  /// The previous entry of the object whose key has the same hash.
  std::size_t previous;
  /// A field has this key, or a later entry replaces this one.
  bool is_taken;
};

/// Which member of a recursive union each value turned out to be.
struct Verdicts {
  /// By value and union. The position after the last member means that none matches.
  std::map<std::pair<Handle, std::uintptr_t>, std::size_t> winners;
  bool is_active = false;
  bool has_gaps = false;
  bool is_replaying = false;
};

struct Context {
  Failure failure;
  /// A stack: the first `open_entries` belong to the objects that are being read.
  std::vector<Entry> entries;
  std::size_t open_entries = 0;
  Verdicts verdicts;

  /// Whether a recursive union may have skipped this value, and left a default in its place.
  template <class Value>
  bool may_be_gap(Value value) const {
    return verdicts.has_gaps && !verdicts.is_replaying && value.kind() >= Kind::array;
  }

  template <class Value>
  bool mismatch(const Phrase& expected, Value value) {
    return failure.mismatch(expected, Constant::of(value));
  }
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_CONTEXT_HPP
