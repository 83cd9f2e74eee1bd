// Records a nlohmann value on a tape, so that the decoder of text serves trees too.

#ifndef ZODX_TREE_DOCUMENT_HPP
#define ZODX_TREE_DOCUMENT_HPP

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>

#include "failure.hpp"
#include "hints.hpp"
#include "stack.hpp"
#include "tape.hpp"

namespace zodx {
namespace codec {

template <class Json>
class TreeDocument {
 public:
  TreeDocument(Failure& failure, std::size_t max_depth)
      : failure_(failure), max_depth_(max_depth), stack_(max_depth) {}

  TapeValue root() const { return tape_.root(); }

  /// Points into `json`. A program may have put values there that JSON text cannot hold.
  ZODX_INLINE bool record(const Json& json, std::size_t depth = 0) {
    if (json.is_string()) return record_text(as<std::string>(json));
    if (json.is_object()) return record_object(as<typename Json::object_t>(json), depth);
    if (json.is_array()) return record_array(as<typename Json::array_t>(json), depth);
    return record_scalar(json);
  }

 private:
  template <class T>
  static const T& as(const Json& json) {
    return *json.template get_ptr<const T*>();
  }

  bool record_scalar(const Json& json) {
    Node& node = tape_.add();
    switch (json.type()) {
      case Json::value_t::null: node.describe(Kind::null); return true;
      case Json::value_t::boolean: node.hold(as<bool>(json)); return true;
      case Json::value_t::number_integer: node.hold(as<std::int64_t>(json)); return true;
      case Json::value_t::number_unsigned: node.hold(as<std::uint64_t>(json)); return true;
      case Json::value_t::number_float:
        node.hold(as<double>(json));
        return std::isfinite(node.real) || failure_.not_finite(node.real);
      default: return failure_.set("a JSON value", json.type_name());
    }
  }

  ZODX_INLINE bool record_text(Text text) {
    tape_.add().hold(text);
    return is_ascii(text) || is_utf8(text) || failure_.not_utf8();
  }

  ZODX_INLINE bool may_enter(std::size_t depth) {
    if (depth == max_depth_) return failure_.too_deep(max_depth_);
    return stack_.has_room() || failure_.out_of_stack();
  }

  bool record_array(const typename Json::array_t& items, std::size_t depth) {
    if (!may_enter(depth)) return false;
    const std::size_t position = tape_.size();
    tape_.add();
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (!record(items[i], depth + 1)) return failure_.at_index(i);
    }
    tape_.close(position, Kind::array, items.size());
    return true;
  }

  bool record_object(const typename Json::object_t& members, std::size_t depth) {
    if (!may_enter(depth)) return false;
    const std::size_t position = tape_.size();
    tape_.add();
    for (const auto& member : members) {
      if (!record_text(member.first) || !record(member.second, depth + 1)) {
        return failure_.at_key(member.first);
      }
    }
    tape_.close(position, Kind::object, members.size());
    return true;
  }

  Failure& failure_;
  std::size_t max_depth_;
  StackGuard stack_;
  Tape tape_;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TREE_DOCUMENT_HPP
