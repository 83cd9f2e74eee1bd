// The state of one decoding.

#ifndef ZODX_CONTEXT_HPP
#define ZODX_CONTEXT_HPP

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <utility>

#include "failure.hpp"
#include "stack.hpp"
#include "value.hpp"

namespace zodx {
namespace codec {

/// Which member of a recursive union each value turned out to be.
struct Verdicts {
  /// By value and union. The position after the last member means that none matches.
  std::map<std::pair<Handle, std::uintptr_t>, std::size_t> winners;
  bool is_active = false;
  bool has_gaps = false;
  bool is_replaying = false;
};

/// Memory that is never used, and is freed before the value of a failed decoding is destroyed.
class Reserve {
 public:
  void hold(std::size_t size) {
    if (size <= size_) return;
    const std::size_t roomy = size + size / 8 + 1024;
    block_.reset(new char[roomy]);
    size_ = roomy;
  }

 private:
  std::unique_ptr<char[]> block_;
  std::size_t size_ = 0;
};

struct Context {
  explicit Context(std::size_t max_depth) : stack(max_depth) {}

  Failure failure;
  Verdicts verdicts;
  StackGuard stack;
  Reserve reserve;

  ZODX_INLINE bool has_stack() { return stack.has_room() || failure.out_of_stack(); }

  /// A union or a fallback may have taken a lack of stack for a bad value, and gone on.
  bool conclude(bool is_read) { return stack.is_exhausted() ? failure.out_of_stack() : is_read; }

  /// Whether a recursive union may have skipped this value, and left a default in its place.
  template <class Value>
  bool may_be_gap(Value value) const {
    return verdicts.has_gaps && !verdicts.is_replaying && value.kind() >= Kind::array;
  }

  template <class Value>
  ZODX_COLD bool mismatch(const Phrase& expected, Value value) {
    return failure.mismatch(expected, Constant::of(value));
  }
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_CONTEXT_HPP
