// Decoding and encoding: what programs call.

#ifndef ZODX_JSON_HPP
#define ZODX_JSON_HPP

#include <cstddef>
#include <cstring>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>

#include "arrays.hpp"
#include "big_int_rules.hpp"
#include "bytes.hpp"
#include "checks.hpp"
#include "dates.hpp"
#include "maps.hpp"
#include "objects.hpp"
#include "records.hpp"
#include "result.hpp"
#include "scalars.hpp"
#include "string_checks.hpp"
#include "text_writer.hpp"
#include "tree_document.hpp"
#include "tree_writer.hpp"
#include "tuples.hpp"
#include "unknown.hpp"

namespace zodx {

struct Limits {
  explicit Limits(std::size_t depth = 512) : max_depth(depth) {}

  /// How many arrays and objects may stand inside each other. Each level takes room on the stack.
  std::size_t max_depth;
};

/// JSON text: a C string, a `std::string`, a `std::string_view`, or a pointer and a size.
class Input {
 public:
  Input(const char* data, std::size_t size) : text_(size == 0 ? "" : data, size) {}
  Input(const char* text) : Input(text, text ? std::strlen(text) : 0) {}

  template <class Chars,
            class = decltype(static_cast<const char*>(std::declval<const Chars&>().data()))>
  Input(const Chars& text) : Input(text.data(), text.size()) {}

  codec::Text text() const { return text_; }

 private:
  codec::Text text_;
};

/// Decodes and checks a document. A bad one gives an error and throws nothing.
template <class T>
Result<T> try_parse(Input input, Limits limits = Limits()) {
  codec::Context context;
  typename codec::ParserOf<T>::Document document(context.failure, limits.max_depth);
  T value = T();
  if (document.parse(input.text()) && codec::Codec<T>::read(context, document.root(), value)) {
    return Result<T>(std::move(value));
  }
  return Result<T>(context.failure.to_error());
}

/// Decodes and checks a document, or throws a `zodx::Error`.
template <class T>
T parse(Input input, Limits limits = Limits()) {
  codec::Context context;
  typename codec::ParserOf<T>::Document document(context.failure, limits.max_depth);
  T value = T();
  if (!document.parse(input.text()) || !codec::Codec<T>::read(context, document.root(), value)) {
    codec::throw_or_abort(context.failure.to_error());
  }
  return value;
}

/// Encodes a value as compact JSON. Checks are not applied, but what JSON cannot hold is an error.
template <class T>
Result<std::string> try_serialize(const T& value, Limits limits = Limits()) {
  codec::TextWriter writer(limits.max_depth);
  if (codec::Codec<T>::write(writer, value)) return Result<std::string>(writer.finish());
  return Result<std::string>(writer.failure.to_error());
}

/// Encodes a value as compact JSON, or throws a `zodx::Error`.
template <class T>
std::string serialize(const T& value, Limits limits = Limits()) {
  return try_serialize(value, limits).value();
}

namespace codec {

template <class Json, class T>
void read_tree(const Json& json, T& out, Limits limits) {
  Context context;
  TreeDocument<Json> document(context.failure, limits.max_depth);
  T value = T();
  if (!document.record(json) || !Codec<T>::read(context, document.root(), value)) {
    throw_or_abort(context.failure.to_error());
  }
  out = std::move(value);
}

template <class Json, class T>
void write_tree(Json& json, const T& in, Limits limits) {
  TreeWriter<Json> writer(limits.max_depth);
  if (!Codec<T>::write(writer, in)) throw_or_abort(writer.failure.to_error());
  json = writer.finish();
}

}  // namespace codec

template <class T>
struct Announced {};

/// Never defined. A generated namespace overloads it for each type that must count as generated
/// before it has a codec.
template <class T, class = typename codec::Codec<T>::Generated>
void zodx_announce(Announced<T>);

template <class T>
using IfGenerated = decltype(zodx_announce(Announced<T>()));

// nlohmann's conventions. Each generated namespace names these, so that argument-dependent lookup
// finds them. They throw a `zodx::Error`, and then leave the destination as it was. Naming the JSON
// type makes them better matches than nlohmann's own templates for enums, strings and containers.

template <class T, class = IfGenerated<T>>
void from_json(const nlohmann::json& json, T& value, Limits limits = Limits()) {
  codec::read_tree(json, value, limits);
}

template <class T, class = IfGenerated<T>>
void from_json(const nlohmann::ordered_json& json, T& value, Limits limits = Limits()) {
  codec::read_tree(json, value, limits);
}

template <class T, class = IfGenerated<T>>
void to_json(nlohmann::json& json, const T& value, Limits limits = Limits()) {
  codec::write_tree(json, value, limits);
}

template <class T, class = IfGenerated<T>>
void to_json(nlohmann::ordered_json& json, const T& value, Limits limits = Limits()) {
  codec::write_tree(json, value, limits);
}

}  // namespace zodx

#endif  // ZODX_JSON_HPP
