// The C++ side of the conformance driver.

#ifndef SERVER_HPP
#define SERVER_HPP

#include <string>

#include "cpp/zodx/json.hpp"

/// Decodes a document and encodes it again, or throws a `zodx::Error`.
using RoundTrip = std::string (*)(const std::string& text);

struct TestedType {
  const char* id;
  RoundTrip round_trip;
};

/// Ends with an entry that has no id.
extern const TestedType tested_types[];

/// What Zod returns for one document, spelt as a C++ expression.
struct BuiltValue {
  const char* type;
  const char* document;
  std::string (*encode)();
};

/// Ends with an entry that has no type.
extern const BuiltValue built_values[];

/// Ends the program, which the runner reports with the document.
void require(bool condition, const char* what);

void require_same_outcome(RoundTrip by_text, RoundTrip by_tree, const std::string& text);

nlohmann::json tree_of(const std::string& text);

template <class T>
std::string round_trip(const std::string& text) {
  return zodx::serialize(zodx::parse<T>(text));
}

template <class T>
std::string round_trip_by_tree(const std::string& text) {
  const T value = tree_of(text).get<T>();
  const T copy = value;
  require(copy == value && !(copy != value), "a copy differs");
  return nlohmann::json(copy).dump();
}

/// Also holds nlohmann's conventions, copies and comparison to the same result.
template <class T>
std::string thorough_round_trip(const std::string& text) {
  require_same_outcome(round_trip<T>, round_trip_by_tree<T>, text);
  return round_trip<T>(text);
}

#endif  // SERVER_HPP
