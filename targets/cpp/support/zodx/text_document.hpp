// Records on a tape what nlohmann's parser reports.

#ifndef ZODX_TEXT_DOCUMENT_HPP
#define ZODX_TEXT_DOCUMENT_HPP

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <nlohmann/json.hpp>
#include <string>

#include "failure.hpp"
#include "tape.hpp"

namespace zodx {
namespace codec {

/// A template, so that a file that parses nothing does not compile the parser.
template <class Json>
class TextDocument {
 public:
  TextDocument(Failure& failure, std::size_t max_depth)
      : failure_(failure), max_depth_(max_depth) {}

  TapeValue root() const { return tape_.root(); }

  bool parse(Text text) {
    // Unescaping never lengthens a string, so the nodes can point into this buffer.
    strings_.reserve(text.size);
    if (!Json::sax_parse(text.begin(), text.end(), this)) return false;
    // nlohmann takes a NUL byte for the end of the text.
    return !std::memchr(text.data, 0, text.size) || failure_.set("JSON text", "a NUL byte");
  }

  // nlohmann's SAX interface.

  bool start_array(std::size_t) { return open(Kind::array); }
  bool start_object(std::size_t) { return open(Kind::object); }
  bool end_array() { return close(Kind::array, children_); }
  bool end_object() { return close(Kind::object, children_ / 2); }
  bool key(std::string& value) { return string(value); }
  bool binary(typename Json::binary_t&) { return false; }
  bool boolean(bool value) { return hold(value); }
  bool number_float(double value, const std::string&) { return hold(value); }
  bool number_integer(std::int64_t value) { return hold(value); }
  bool number_unsigned(std::uint64_t value) { return hold(value); }

  bool null() {
    add().describe(Kind::null);
    return true;
  }

  bool string(std::string& value) {
    const Text kept(strings_.data() + strings_.size(), value.size());
    strings_ += value;
    return hold(kept);
  }

  bool parse_error(std::size_t position, const std::string&,
                   const typename Json::exception& error) {
    const int number_overflow = 406;
    if (error.id == number_overflow) return fail_here("a finite number", "one that is too large");
    problem_ = "an error at byte " + std::to_string(position) + ": " + cause_in(error.what());
    return failure_.set("JSON text", problem_.c_str());
  }

 private:
  /// nlohmann's text starts with the exception's id, and may quote any amount of the document.
  static std::string cause_in(const char* what) {
    // From 3.12, only the message for empty input has another form.
    const char* const dash = std::strstr(what, " - ");
    if (!dash) return "unexpected end of input; expected '[', '{', or a literal";
    const char* const quotation = std::strstr(dash, "; last read");
    const std::string cause(dash + 3, quotation ? quotation : dash + std::strlen(dash));
    if (cause.find("control character") == std::string::npos) return cause;
    return "invalid string: a control character must be escaped";
  }

  Node& add() {
    ++children_;
    return tape_.add();
  }

  template <class Scalar>
  bool hold(Scalar value) {
    add().hold(value);
    return true;
  }

  // While a container is open, its node holds the state of the one around it.

  bool open(Kind kind) {
    if (depth_++ == max_depth_) return failure_.too_deep(max_depth_);
    Node& node = add();
    node.describe(kind, children_);
    node.span = innermost_;
    innermost_ = tape_.size() - 1;
    children_ = 0;
    return true;
  }

  bool close(Kind kind, std::size_t count) {
    const std::size_t position = innermost_;
    innermost_ = tape_[position].span;
    children_ = tape_[position].size();
    tape_.close(position, kind, count);
    --depth_;
    return true;
  }

  /// Fails at the path of the value that would be added next.
  bool fail_here(const char* expected, const char* found) {
    failure_.set(expected, found);
    std::size_t next = tape_.size(), index = children_, parent = innermost_;
    for (std::size_t level = depth_; level > 0; --level) {
      const Node& container = tape_[parent];
      if (container.kind() == Kind::array) {
        failure_.at_index(index);
      } else {
        failure_.at_key(TapeValue(&tape_[next - 1]).string());
      }
      next = parent;
      index = container.size() - 1;
      parent = container.span;
    }
    return false;
  }

  Failure& failure_;
  std::size_t max_depth_;
  std::size_t depth_ = 0;
  std::size_t innermost_ = 0;
  std::size_t children_ = 0;
  Tape tape_;
  std::string strings_;
  std::string problem_;
};

/// The default parser. Values from `root()` and the failure last as long as the document.
struct Nlohmann {
  using Value = TapeValue;
  using Document = TextDocument<nlohmann::json>;
  static constexpr bool quotes_values = false;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TEXT_DOCUMENT_HPP
