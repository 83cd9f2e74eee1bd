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
    subject_ = Subject::value;
    trimmed_ = 0;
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

  bool out_of_stack() {
    set("nesting that fits on the stack", "more");
    is_placeless_ = true;
    return false;
  }

  /// Of a document, and so hidden like any of its strings.
  bool unknown_key(Text key) {
    set("no other keys", Constant(key));
    subject_ = Subject::key;
    return false;
  }

  /// Of the schema, and so always shown.
  bool declared_key(Text key) {
    set("extra keys that no field has", Constant(key));
    subject_ = Subject::field;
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

  /// The length that counts is that of `checked`, which earlier checks may have rewritten.
  ZODX_COLD bool with_found(Text given, Text checked) {
    if (given.size != checked.size) trimmed_ = count_code_points(given) - count_code_points(checked);
    return with_found(given);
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
    if (!is_placeless_) steps_.push_back(PathStep{false, 0, abridge(key, max_key_length)});
    return false;
  }

  ZODX_COLD bool at_index(std::size_t index) {
    if (!is_placeless_) steps_.push_back(PathStep{true, index, std::string()});
    return false;
  }

  bool is_mismatch() const { return is_mismatch_ && steps_.empty(); }

  /// The document must still be alive.
  Error to_error(bool quotes_values) const {
    const std::string expected = choices_.empty() ? expected_.describe() : choices_.describe();
    return Error(std::vector<PathStep>(steps_.rbegin(), steps_.rend()),
                 or_null_ ? expected + " or null" : expected, describe_found(quotes_values), message_);
  }

  static Error out_of_memory() { return Error::out_of_memory(); }

 private:
  enum class Subject : unsigned char { value, key, field };

  std::string describe_found(bool quotes_values) const {
    if (found_.value.kind != Kind::string) return found_.describe();
    if (quotes_values || subject_ == Subject::field) {
      return (subject_ == Subject::value ? "" : "the key ") + found_.describe();
    }
    const std::size_t length = count_code_points(found_.value.text) - trimmed_;
    return (subject_ == Subject::key ? "a key of " : "a string of ") + std::to_string(length) +
           (length == 1 ? " character" : " characters");
  }

  Phrase expected_;
  Phrase found_;
  Choices choices_;
  const char* message_ = "";
  /// Wraps round where a rewrite has made the string longer.
  std::size_t trimmed_ = 0;
  Subject subject_ = Subject::value;
  bool is_mismatch_ = false;
  bool is_placeless_ = false;
  bool or_null_ = false;
  std::vector<PathStep> steps_;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_FAILURE_HPP
