// Reads through simdjson's DOM.

#ifndef ZODX_SIMDJSON_HPP
#define ZODX_SIMDJSON_HPP

#include <simdjson.h>
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <string>

#include "text_document.hpp"
#include "text_writer.hpp"
#include "unknown.hpp"

namespace zodx {
namespace codec {

/// simdjson's types are ASCII characters.
constexpr std::array<Kind, 128> kinds_by_type() {
  using Type = simdjson::dom::element_type;
  std::array<Kind, 128> kinds = {};
  for (Kind& kind : kinds) kind = Kind::number;
  kinds[static_cast<std::size_t>(Type::NULL_VALUE)] = Kind::null;
  kinds[static_cast<std::size_t>(Type::BOOL)] = Kind::boolean;
  kinds[static_cast<std::size_t>(Type::STRING)] = Kind::string;
  kinds[static_cast<std::size_t>(Type::ARRAY)] = Kind::array;
  kinds[static_cast<std::size_t>(Type::OBJECT)] = Kind::object;
  return kinds;
}

class SimdjsonValue {
 public:
  template <class Container>
  struct Cursor {
    bool more() const { return at != end; }
    void next() { ++at; }
    Text key() const { return Text(at.key_c_str(), at.key_length()); }
    SimdjsonValue value() const { return SimdjsonValue(element_at(at)); }

    typename Container::iterator at;
    typename Container::iterator end;
  };

  SimdjsonValue() = default;
  explicit SimdjsonValue(simdjson::dom::element element) : element_(element) {}

  Kind kind() const {
    // Every read asks for the kind, and compilers make several branches of a `switch`.
    static constexpr std::array<Kind, 128> kinds = kinds_by_type();
    return kinds[static_cast<std::size_t>(element_.type())];
  }

  bool boolean() const { return element_.get_bool().value_unsafe(); }
  double number() const { return element_.get_double().value_unsafe(); }

  Text string() const {
    const std::string_view text = element_.get_string().value_unsafe();
    return Text(text.data(), text.size());
  }

  std::size_t size() const {
    return element_.is_object() ? size_of(element_.get_object().value_unsafe())
                                : size_of(element_.get_array().value_unsafe());
  }

  Cursor<simdjson::dom::array> items() const {
    const simdjson::dom::array array = element_.get_array().value_unsafe();
    return {array.begin(), array.end()};
  }

  Cursor<simdjson::dom::object> members() const {
    const simdjson::dom::object object = element_.get_object().value_unsafe();
    return {object.begin(), object.end()};
  }

  template <class Json>
  Json exact_number() const {
    if (element_.type() == Type::DOUBLE) return Json(number());
    if (element_.is_uint64()) return Json(element_.get_uint64().value_unsafe());
    return Json(element_.get_int64().value_unsafe());
  }

 private:
  using Type = simdjson::dom::element_type;

  template <class Container>
  static std::size_t size_of(Container container) {
    // simdjson stops counting here.
    if (container.size() < 0xFFFFFF) return container.size();
    std::size_t count = 0;
    for (auto at = container.begin(); at != container.end(); ++at) ++count;
    return count;
  }

  static simdjson::dom::element element_at(simdjson::dom::array::iterator at) { return *at; }
  static simdjson::dom::element element_at(simdjson::dom::object::iterator at) {
    return at.value();
  }

  simdjson::dom::element element_;
};

template <class Json>
class SimdjsonDocument {
 public:
  SimdjsonDocument(Failure& failure, std::size_t max_depth)
      : failure_(failure), max_depth_(max_depth), second_opinion_(failure, max_depth) {}

  SimdjsonValue root() const { return SimdjsonValue(root_); }

  /// nlohmann judges whatever simdjson refuses. So both give the same errors, and an integer beyond
  /// 64 bits, which simdjson cannot read, becomes a double as it does in JavaScript.
  bool parse(Text text) {
    // simdjson refuses a container with items at the very limit, and takes an empty one there.
    const std::size_t depth = (std::min<std::size_t>)(max_depth_, simdjson::DEFAULT_MAX_DEPTH);
    if (depth > 0 && load(without_mark(text), depth) == simdjson::SUCCESS) return true;
    if (!second_opinion_.parse(text)) return false;

    TextWriter writer(max_depth_);
    if (!rewrite(writer, second_opinion_.root())) return failure_.out_of_stack();
    const std::string plain = writer.finish();
    const simdjson::error_code error = load(plain, (std::min)(max_depth_, plain.size()) + 1);
    if (error == simdjson::MEMALLOC) throw_or_abort(std::bad_alloc());
    return error == simdjson::SUCCESS || failure_.set("JSON text", simdjson::error_message(error));
  }

 private:
  static Text without_mark(Text text) {
    // A second mark stays behind the first, since some versions of simdjson would skip it.
    const bool has_mark = text.size > 3 && std::memcmp(text.data, "\xEF\xBB\xBF", 3) == 0;
    return has_mark && text.data[3] != '\xEF' ? Text(text.data + 3, text.size - 3) : text;
  }

  /// Keeps the order of the keys, on which the first fault depends. The tape holds only valid JSON.
  static bool rewrite(Writer& writer, TapeValue value) {
    const Kind kind = value.kind();
    switch (kind) {
      case Kind::null: return writer.null();
      case Kind::boolean: return writer.boolean(value.boolean());
      case Kind::number: return UnknownRule().write(writer, value.exact_number<Json>());
      case Kind::string: return writer.string(value.string());
      default: break;
    }
    if (!writer.open(kind)) return false;
    if (kind == Kind::array) {
      for (auto item = value.items(); item.more(); item.next()) {
        if (!rewrite(writer, item.value())) return false;
      }
    } else {
      for (auto member = value.members(); member.more(); member.next()) {
        if (!writer.key(member.key()) || !rewrite(writer, member.value())) return false;
      }
    }
    return writer.close(kind);
  }

  /// Fresh buffers cost more than parsing does, so each thread keeps its own, up to a size.
  simdjson::dom::parser& parser_for(std::size_t size) {
    // The destructors of the thread's other variables may still decode.
    static thread_local bool is_gone = false;
    struct Kept {
      ~Kept() { is_gone = true; }
      simdjson::dom::parser parser;
    };
    if (is_gone || size > std::size_t(16) << 20) return own_parser_;
    static thread_local Kept kept;
    return kept.parser;
  }

  simdjson::error_code load(Text text, std::size_t depth) {
    simdjson::dom::parser& parser = parser_for(text.size);
    simdjson::error_code error = simdjson::SUCCESS;
    if (parser.max_depth() != depth || parser.capacity() == 0) {
      error = parser.allocate((std::max<std::size_t>)(text.size, 64), depth);
    }
    if (error == simdjson::SUCCESS) error = parser.parse(text.data, text.size).get(root_);
    // Gives back the buffers that it did get.
    if (error == simdjson::MEMALLOC) parser = simdjson::dom::parser();
    return error;
  }

  Failure& failure_;
  std::size_t max_depth_;
  TextDocument<Json> second_opinion_;
  simdjson::dom::parser own_parser_;
  simdjson::dom::element root_;
};

struct Simdjson {
  using Value = SimdjsonValue;
  using Document = SimdjsonDocument<nlohmann::json>;
  static constexpr bool quotes_values = false;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_SIMDJSON_HPP
