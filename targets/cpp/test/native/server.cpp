#include "server.hpp"

#include <cstdlib>
#include <iostream>
#include <map>

using nlohmann::json;

void require(bool condition, const char* what) {
  if (condition) return;
  std::cerr << what << std::endl;
  std::abort();
}

json tree_of(const std::string& text) { return json::parse(text, nullptr, false); }

static json answer(RoundTrip round_trip, const std::string& text) {
  try {
    return {{"ok", true}, {"json", round_trip(text)}};
  } catch (const zodx::Error& error) {
    json path = json::array();
    for (const zodx::PathStep& step : error.steps()) {
      path.push_back(step.is_index ? json(step.index) : json(step.key));
    }
    return {{"ok", false}, {"path", path}, {"message", error.what()}};
  }
}

void require_same_outcome(RoundTrip by_text, RoundTrip by_tree, const std::string& text) {
  // A tree sorts its keys, so both are given the text that it would have come from.
  const json tree = tree_of(text);
  if (tree.is_discarded()) return;
  json expected = answer(by_text, tree.dump());
  json actual = answer(by_tree, tree.dump());
  for (json* each : {&expected, &actual}) {
    if (each->contains("json")) each->at("json") = tree_of(each->at("json").get<std::string>());
  }
  require(actual == expected,
          ("from a tree " + actual.dump() + ", not " + expected.dump()).c_str());
}

int main() {
  std::map<std::string, RoundTrip> types;
  for (const TestedType* type = tested_types; type->id; ++type) types[type->id] = type->round_trip;
  for (std::string line; std::getline(std::cin, line);) {
    const json request = json::parse(line);
    const std::string type = request.at("type"), document = request.at("json");
    json reply = answer(types.at(type), document);
    for (const BuiltValue* value = built_values; value->type; ++value) {
      if (type == value->type && document == value->document) {
        reply["built"].push_back(value->encode());
      }
    }
    std::cout << reply.dump() << std::endl;
  }
}
