// The state of one decoding.

#ifndef ZODX_CONTEXT_HPP
#define ZODX_CONTEXT_HPP

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>

#include "failure.hpp"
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

struct Context {
  Failure failure;
  Verdicts verdicts;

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
