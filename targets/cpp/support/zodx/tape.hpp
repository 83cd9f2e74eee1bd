// What nlohmann's parser reports, kept in one flat array. That is much cheaper than its tree.

#ifndef ZODX_TAPE_HPP
#define ZODX_TAPE_HPP

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>
#include <vector>

#include "failure.hpp"

namespace zodx {
namespace codec {

/// An array's items follow it, and so do an object's keys and values, in turn.
struct Node {
  enum class Form : unsigned char { real, integer, natural };

  Kind kind;
  Form form;
  /// Bytes of a string, or children of an array or object.
  std::size_t size;
  union {
    bool boolean;
    double real;
    std::int64_t integer;
    std::uint64_t natural;
    const char* text;
    /// The nodes that an array or object takes up, with its own.
    std::size_t span;
  };

  void hold(Text value) {
    kind = Kind::string;
    text = value.data;
    size = value.size;
  }

  void hold(double value) {
    kind = Kind::number;
    form = Form::real;
    real = value;
  }

  const Node* after() const { return this + (kind >= Kind::array ? span : 1); }
};

class TapeValue {
 public:
  /// `Offset` is 1 where a key stands before each value.
  template <int Offset>
  struct Cursor {
    bool more() const { return at != end; }
    void next() { at = at[Offset].after(); }
    Text key() const { return Text(at->text, at->size); }
    TapeValue value() const { return TapeValue(at + Offset); }

    const Node* at;
    const Node* end;
  };

  explicit TapeValue(const Node* node = nullptr) : node_(node) {}

  Kind kind() const { return node_->kind; }
  bool boolean() const { return node_->boolean; }
  double number() const { return exact_number<double>(); }
  Text string() const { return Text(node_->text, node_->size); }
  std::size_t size() const { return node_->size; }
  Cursor<0> items() const { return {node_ + 1, node_->after()}; }
  Cursor<1> members() const { return {node_ + 1, node_->after()}; }

  template <class Json>
  Json exact_number() const {
    if (node_->form == Node::Form::natural) return static_cast<Json>(node_->natural);
    if (node_->form == Node::Form::integer) return static_cast<Json>(node_->integer);
    return static_cast<Json>(node_->real);
  }

 private:
  const Node* node_;
};

/// A template, so that a file that parses nothing does not compile the parser.
template <class Json>
class Tape {
 public:
  Tape(Failure& failure, std::size_t max_depth) : failure_(failure), max_depth_(max_depth) {}

  TapeValue root() const { return TapeValue(nodes_.data()); }

  bool parse(Text text) {
    // Unescaping never lengthens a string, so the nodes can point into this buffer.
    strings_.reserve(text.size);
    nodes_.reserve(text.size / 8);
    if (!Json::sax_parse(text.begin(), text.end(), this)) return false;
    // nlohmann takes a NUL byte for the end of the text.
    return !std::memchr(text.data, 0, text.size) || failure_.set("JSON text", "a NUL byte");
  }

  /// Points into `json`. A program may have put values there that JSON text cannot hold.
  bool record(const Json& json) {
    switch (json.type()) {
      case Json::value_t::null: return null();
      case Json::value_t::boolean: return boolean(json.template get<bool>());
      case Json::value_t::number_integer: return number_integer(json.template get<std::int64_t>());
      case Json::value_t::number_unsigned:
        return number_unsigned(json.template get<std::uint64_t>());
      case Json::value_t::number_float: return record_real(json.template get<double>());
      case Json::value_t::string: return record_text(json.template get_ref<const std::string&>());
      case Json::value_t::array: return record_array(json);
      case Json::value_t::object: return record_object(json);
      default: return failure_.set("a JSON value", json.type_name());
    }
  }

  // nlohmann's SAX interface.

  bool start_array(std::size_t) { return open(Kind::array); }
  bool start_object(std::size_t) { return open(Kind::object); }
  bool end_array() { return close(); }
  bool end_object() { return close(); }
  bool key(std::string& value) { return string(value); }
  bool binary(typename Json::binary_t&) { return false; }

  bool null() {
    add(Kind::null);
    return true;
  }

  bool boolean(bool value) {
    add(Kind::boolean).boolean = value;
    return true;
  }

  bool number_float(double value, const std::string&) { return record_real(value); }

  bool number_integer(std::int64_t value) {
    Node& node = add(Kind::number);
    node.form = Node::Form::integer;
    node.integer = value;
    return true;
  }

  bool number_unsigned(std::uint64_t value) {
    Node& node = add(Kind::number);
    node.form = Node::Form::natural;
    node.natural = value;
    return true;
  }

  bool string(std::string& value) {
    add(Kind::string).hold(Text(strings_.data() + strings_.size(), value.size()));
    strings_ += value;
    return true;
  }

  bool parse_error(std::size_t position, const std::string&,
                   const typename Json::exception& error) {
    const int number_overflow = 406;
    if (error.id == number_overflow) return fail_here("a finite number", "one that is too large");
    // nlohmann's text starts with the exception's id, and may quote any amount of the document.
    std::string what = error.what();
    what = what.substr(0, what.find("; last read"));
    what = what.substr(what.find(" - ") + 3);
    problem_ = "an error at byte " + std::to_string(position) + ": " + what;
    return failure_.set("JSON text", problem_.c_str());
  }

 private:
  Node& add(Kind kind) {
    ++children_;
    nodes_.emplace_back();
    nodes_.back().kind = kind;
    return nodes_.back();
  }

  // While a container is open, its node holds the state of the one around it.

  bool open(Kind kind) {
    if (depth_++ == max_depth_) return failure_.too_deep(max_depth_);
    Node& node = add(kind);
    node.size = children_;
    node.span = innermost_;
    innermost_ = nodes_.size() - 1;
    children_ = 0;
    return true;
  }

  bool close() {
    const std::size_t position = innermost_;
    Node& node = nodes_[position];
    innermost_ = node.span;
    node.span = nodes_.size() - position;
    std::swap(node.size, children_);
    if (node.kind == Kind::object) node.size /= 2;
    --depth_;
    return true;
  }

  /// Fails at the path of the value that would be added next.
  bool fail_here(const char* expected, const char* found) {
    failure_.set(expected, found);
    std::size_t next = nodes_.size(), index = children_, parent = innermost_;
    for (std::size_t level = depth_; level > 0; --level) {
      const Node& container = nodes_[parent];
      if (container.kind == Kind::array) {
        failure_.at_index(index);
      } else {
        failure_.at_key(TapeValue(&nodes_[next - 1]).string());
      }
      next = parent;
      index = container.size - 1;
      parent = container.span;
    }
    return false;
  }

  bool record_real(double value) {
    if (!std::isfinite(value)) return failure_.not_finite(value);
    add(Kind::number).hold(value);
    return true;
  }

  bool record_text(Text text) {
    if (!is_utf8(text)) return failure_.not_utf8();
    add(Kind::string).hold(text);
    return true;
  }

  bool record_array(const Json& array) {
    if (!open(Kind::array)) return false;
    const auto& items = array.template get_ref<const typename Json::array_t&>();
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (!record(items[i])) return failure_.at_index(i);
    }
    return close();
  }

  bool record_object(const Json& object) {
    if (!open(Kind::object)) return false;
    for (const auto& member : object.template get_ref<const typename Json::object_t&>()) {
      if (!record_text(member.first) || !record(member.second))
        return failure_.at_key(member.first);
    }
    return close();
  }

  Failure& failure_;
  std::size_t max_depth_;
  std::size_t depth_ = 0;
  std::size_t innermost_ = 0;
  std::size_t children_ = 0;
  std::vector<Node> nodes_;
  std::string strings_;
  std::string problem_;
};

/// The default parser. Values from `root()` and the failure last as long as the document.
struct Nlohmann {
  using Value = TapeValue;
  using Document = Tape<nlohmann::json>;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TAPE_HPP
