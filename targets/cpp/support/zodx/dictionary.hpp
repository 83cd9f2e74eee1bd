// What records, maps and the extra keys of objects have in common.

#ifndef ZODX_DICTIONARY_HPP
#define ZODX_DICTIONARY_HPP

#include <cstddef>
#include <map>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "entries.hpp"
#include "key_order.hpp"
#include "rule.hpp"
#include "scalar_writer.hpp"

namespace zodx {
namespace codec {

/// Fills a `std::map`. The last value of a key wins.
template <class Container>
class Inserter {
 public:
  explicit Inserter(Container& map) : map_(map) {}

  template <class KeyRule, class Key, class T>
  void insert(const KeyRule&, Key& key, T& value, bool = false) {
    map_[std::move(key)] = std::move(value);
  }

 private:
  Container& map_;
};

/// Fills the vector that stands for a map whose keys have no order. Only scalar keys can be equal.
template <class Key, class T>
class Inserter<std::vector<std::pair<Key, T>>> {
 public:
  explicit Inserter(std::vector<std::pair<Key, T>>& pairs) : pairs_(pairs) {}

  template <class KeyRule>
  void insert(const KeyRule& rule, Key& key, T& value, bool is_distinct = false) {
    ScalarWriter scalar;
    std::size_t place = pairs_.size();
    if (!is_distinct && rule.write(scalar, key)) {
      place = places_.emplace(scalar.identity(), place).first->second;
    }
    if (place == pairs_.size()) pairs_.emplace_back();
    pairs_[place].first = std::move(key);
    pairs_[place].second = std::move(value);
  }

 private:
  std::vector<std::pair<Key, T>>& pairs_;
  std::map<std::string, std::size_t> places_;
};

template <class Container>
using KeyOf = typename std::remove_const<typename Container::value_type::first_type>::type;

template <class Container>
using MappedOf = typename Container::value_type::second_type;

/// Reads and writes the entries of a JSON object that is used as a dictionary.
template <class KeyRule, class ValueRule>
struct Dictionary {
  /// Reads the entries that are not taken. Zod drops `__proto__` from everything but a map.
  template <class Value, class Container>
  bool read(Context& context, Entries& entries, bool drops_proto, Container& out) const {
    Inserter<Container> inserter(out);
    settle(entries.begin(), entries.end());
    for (const Entry& entry : entries) {
      if (entry.is_taken || (drops_proto && entry.key == "__proto__")) continue;
      KeyOf<Container> key = KeyOf<Container>();
      if (!read_key(context, entry.key, key)) return context.failure.at_key(entry.key);
      if (drops_proto && is_proto(key)) continue;
      MappedOf<Container> value = MappedOf<Container>();
      if (!values.read(context, entry.value.as<Value>(), value)) {
        return context.failure.at_key(entry.key);
      }
      inserter.insert(keys, key, value);
    }
    return true;
  }

  /// As Zod does, tries the key as a number when it fails as a string.
  template <class Key>
  bool read_key(Context& context, Text text, Key& out) const {
    Node node;
    node.hold(text);
    if (keys.read(context, TapeValue(&node), out)) return true;
    double number = 0;
    if (!context.failure.is_mismatch() || !key_to_number(text, number)) return false;
    node.hold(number);
    return keys.read(context, TapeValue(&node), out);
  }

  static bool is_proto(const std::string& key) { return Text(key) == "__proto__"; }

  template <class Key>
  bool is_proto(const Key& key) const {
    ScalarWriter scalar;
    return keys.write(scalar, key) && is_proto(scalar.text());
  }

  template <class Container>
  bool write(Writer& writer, const Container& in) const {
    for (const auto& entry : in) {
      if (!write_entry(writer, entry.first, entry.second)) return false;
    }
    return true;
  }

  template <class T>
  bool write_entry(Writer& writer, const std::string& key, const T& value) const {
    return (writer.key(key) && values.write(writer, value)) || writer.failure.at_key(key);
  }

  template <class Key, class T>
  bool write_entry(Writer& writer, const Key& key, const T& value) const {
    ScalarWriter scalar;
    if (keys.write(scalar, key)) return write_entry(writer, scalar.text(), value);
    writer.failure = scalar.failure;
    return false;
  }

  KeyRule keys;
  ValueRule values;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_DICTIONARY_HPP
