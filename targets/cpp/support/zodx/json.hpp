// Decoding and encoding: what programs call.

#ifndef ZODX_JSON_HPP
#define ZODX_JSON_HPP

#include <cstddef>
#include <cstring>
#include <new>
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

  /// How many arrays and objects may stand inside each other.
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

namespace codec {

template <class T>
Error error_for(const Failure& failure) {
  return failure.to_error(ParserOf<T>::quotes_values);
}

// The value is declared first, so that it is destroyed when the most memory is free.

template <class T>
Result<T> read_text(Input input, Limits limits) {
  T value = T();
  Context context(limits.max_depth);
  typename ParserOf<T>::Document document(context.failure, limits.max_depth);
  const bool is_read =
      document.parse(input.text()) && Codec<T>::read(context, document.root(), value);
  if (context.conclude(is_read)) return Result<T>(std::move(value));
  return Result<T>(error_for<T>(context.failure));
}

template <class Json, class T>
void read_tree(const Json& json, T& out, Limits limits) {
  T value = T();
  Context context(limits.max_depth);
  TreeDocument<Json> document(context.failure, limits.max_depth);
  const bool is_read = document.record(json) && Codec<T>::read(context, document.root(), value);
  if (!context.conclude(is_read)) throw_or_abort(error_for<T>(context.failure));
  out = std::move(value);
}

template <class T>
Result<std::string> write_text(const T& in, Limits limits) {
  TextWriter writer(limits.max_depth);
  if (Codec<T>::write(writer, in)) return Result<std::string>(writer.finish());
  return Result<std::string>(error_for<T>(writer.failure));
}

template <class Json, class T>
void write_tree(Json& json, const T& in, Limits limits) {
  TreeWriter<Json> writer(limits.max_depth);
  if (!Codec<T>::write(writer, in)) throw_or_abort(error_for<T>(writer.failure));
  json = writer.finish();
}

template <class T, class Given>
Result<T> catch_bad_alloc(Result<T> (*convert)(Given, Limits), Given given, Limits limits) {
#ifdef ZODX_HAS_EXCEPTIONS
  try {
    return convert(given, limits);
  } catch (const std::bad_alloc&) {
    return Result<T>(Failure::out_of_memory());
  }
#else
  return convert(given, limits);
#endif
}

}  // namespace codec

/// Decodes and checks a document. A bad one, or a lack of memory, gives an error and throws nothing.
template <class T>
Result<T> try_parse(Input input, Limits limits = Limits()) {
  return codec::catch_bad_alloc<T, Input>(codec::read_text<T>, input, limits);
}

/// Decodes and checks a document, or throws a `zodx::Error`.
template <class T>
T parse(Input input, Limits limits = Limits()) {
  return codec::read_text<T>(input, limits).value();
}

/// Encodes a value as compact JSON. Checks are not applied, but what JSON cannot hold is an error.
template <class T>
Result<std::string> try_serialize(const T& value, Limits limits = Limits()) {
  return codec::catch_bad_alloc<std::string, const T&>(codec::write_text<T>, value, limits);
}

/// Encodes a value as compact JSON, or throws a `zodx::Error`.
template <class T>
std::string serialize(const T& value, Limits limits = Limits()) {
  return codec::write_text(value, limits).value();
}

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
