// Why a value was refused, in a form that is cheap to make and to throw away.

#ifndef ZODX_FAILURE_HPP
#define ZODX_FAILURE_HPP

#include <cstddef>
#include <string>
#include <vector>

#include "constant.hpp"
#include "error.hpp"
#include "hints.hpp"

namespace zodx {
namespace codec {

/// Words around an optional value, such as `at least` 3 `characters`. It does not own them.
struct Phrase {
  Phrase(const char* words = "", Constant operand = Constant(), const char* unit = "")
      : before(words), value(operand), after(unit) {}
  Phrase(Constant operand) : Phrase("", operand) {}

  std::string describe() const {
    const bool has_value = value.kind != Kind::absent;
    if (!*before && !has_value) return "nothing";
    return before + (has_value ? value.describe() : "") + after;
  }

  const char* before;
  Constant value;
  const char* after;
};

/// Unions and fallbacks discard most failures, so text is only put together by `to_error`. The
/// members that change it return false, for the caller to return in turn.
class Failure {
 public:
  ZODX_COLD bool set(const Phrase& expected, const Phrase& found) {
    expected_ = expected;
    found_ = found;
    choices_ = Choices();
    message_ = "";
    is_mismatch_ = is_placeless_ = or_null_ = false;
    steps_.clear();
    return false;
  }

  /// The value is not even of the right kind.
  bool mismatch(const Phrase& expected, const Constant& found) {
    set(expected, found);
    is_mismatch_ = true;
    return false;
  }

  bool not_among(Choices choices, const Constant& found) {
    mismatch(Phrase(), found);
    choices_ = choices;
    return false;
  }

  /// This has no path, which would be as long as the limit.
  bool too_deep(std::size_t max_depth) {
    set({"at most ", static_cast<double>(max_depth), " levels of nesting"}, "more");
    is_placeless_ = true;
    return false;
  }

  ZODX_COLD bool missing(Text key) {
    set("a value", Phrase());
    return at_key(key);
  }

  bool not_utf8() { return set("valid UTF-8", "other bytes"); }
  bool not_finite(double value) { return set("a finite number", Constant(value)); }

  /// For a check, which sees only the decoded value. Keeps any words that it has chosen.
  bool with_found(const Constant& found) {
    if (!*found_.before && !*found_.after) found_ = found;
    return false;
  }

  bool with_message(const char* message) {
    message_ = message;
    return false;
  }

  bool or_null() {
    if (is_mismatch()) or_null_ = true;
    return false;
  }

  // The path grows from the inside out, as the decoder returns.

  ZODX_COLD bool at_key(Text key) {
    if (!is_placeless_) steps_.push_back(PathStep{false, 0, key.copy()});
    return false;
  }

  ZODX_COLD bool at_index(std::size_t index) {
    if (!is_placeless_) steps_.push_back(PathStep{true, index, std::string()});
    return false;
  }

  bool is_mismatch() const { return is_mismatch_ && steps_.empty(); }

  /// The document must still be alive.
  Error to_error() const {
    const std::string expected = choices_.empty() ? expected_.describe() : choices_.describe();
    return Error(std::vector<PathStep>(steps_.rbegin(), steps_.rend()),
                 or_null_ ? expected + " or null" : expected, found_.describe(), message_);
  }

 private:
  Phrase expected_;
  Phrase found_;
  Choices choices_;
  const char* message_ = "";
  bool is_mismatch_ = false;
  bool is_placeless_ = false;
  bool or_null_ = false;
  std::vector<PathStep> steps_;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_FAILURE_HPP
