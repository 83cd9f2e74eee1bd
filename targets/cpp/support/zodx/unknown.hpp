// Values of any shape, held as nlohmann values.

#ifndef ZODX_UNKNOWN_HPP
#define ZODX_UNKNOWN_HPP

#include <cstddef>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>

#include "rule.hpp"

namespace zodx {
namespace codec {

template <bool DropsProto>
struct AnyValueRule {
  /// `siblings` counts the items and members of the containers around the value.
  template <class Value, class Json>
  bool read(Context& context, Value value, Json& out, std::size_t siblings = 0) const {
    switch (value.kind()) {
      case Kind::boolean: out = value.boolean(); return true;
      case Kind::number: out = value.template exact_number<Json>(); return true;
      case Kind::string: out = value.string().copy(); return true;
      case Kind::null: out = nullptr; return true;
      default: break;
    }
    // nlohmann's destructor lists these in a growing vector, and ends the program if it cannot.
    siblings += value.size();
    context.reserve.hold(4 * sizeof(Json) * siblings);
    if (!context.has_stack()) return false;
    return value.kind() == Kind::array ? read_array(context, value, out, siblings)
                                       : read_object(context, value, out, siblings);
  }

  template <class Value, class Json>
  bool read_array(Context& context, Value value, Json& out, std::size_t siblings) const {
    out = Json(Json::value_t::array);
    auto& items = *out.template get_ptr<typename Json::array_t*>();
    items.reserve(value.size());
    for (auto item = value.items(); item.more(); item.next()) {
      items.emplace_back();
      if (!read(context, item.value(), items.back(), siblings)) return false;
    }
    return true;
  }

  template <class Value, class Json>
  bool read_object(Context& context, Value value, Json& out, std::size_t siblings) const {
    out = Json(Json::value_t::object);
    for (auto member = value.members(); member.more(); member.next()) {
      if (DropsProto && member.key() == "__proto__") continue;
      if (!read(context, member.value(), out[member.key().copy()], siblings)) return false;
    }
    return true;
  }

  template <class Json>
  bool write(Writer& writer, const Json& in) const {
    switch (in.type()) {
      case Json::value_t::null: return writer.null();
      case Json::value_t::boolean: return writer.boolean(in.template get<bool>());
      case Json::value_t::number_integer: return writer.integer(in.template get<std::int64_t>());
      case Json::value_t::number_unsigned: return writer.natural(in.template get<std::uint64_t>());
      case Json::value_t::number_float: return writer.number(in.template get<double>());
      case Json::value_t::string: return writer.string(in.template get_ref<const std::string&>());
      case Json::value_t::array: return write_array(writer, in);
      case Json::value_t::object: return write_object(writer, in);
      default: return writer.failure.set("a JSON value", in.type_name());
    }
  }

  template <class Json>
  bool write_array(Writer& writer, const Json& in) const {
    if (!writer.open(Kind::array)) return false;
    for (std::size_t i = 0; i < in.size(); ++i) {
      if (!write(writer, in[i])) return writer.failure.at_index(i);
    }
    return writer.close(Kind::array);
  }

  template <class Json>
  bool write_object(Writer& writer, const Json& in) const {
    if (!writer.open(Kind::object)) return false;
    for (auto member = in.begin(); member != in.end(); ++member) {
      if (!writer.key(member.key()) || !write(writer, *member)) {
        return writer.failure.at_key(member.key());
      }
    }
    return writer.close(Kind::object);
  }
};

using UnknownRule = AnyValueRule<false>;

/// `z.json()`, whose objects are records.
inline AnyValueRule<true> json_value() { return {}; }

template <>
struct Codec<nlohmann::json> : BuiltinCodec<nlohmann::json, UnknownRule> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_UNKNOWN_HPP
