// Records and maps.

#ifndef ZODX_RECORDS_HPP
#define ZODX_RECORDS_HPP

#include <cstddef>
#include <initializer_list>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "entries.hpp"
#include "key_order.hpp"
#include "rule.hpp"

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

template <class KeyRule, class ValueRule>
struct RecordRule {
  template <class Value, class Container>
  bool read(Context& context, Value value, Container& out) const {
    if (value.kind() != Kind::object) return context.mismatch("an object", value);
    if (required.size() > 0 && !has_exact_keys(context, value)) return false;
    Entries entries(value);
    return dictionary.template read<Value>(context, entries, true, out);
  }

  template <class Value>
  bool has_exact_keys(Context& context, Value value) const {
    Entries entries(value);
    for (const Text key : required) {
      if (!entries.take(key) && !(key == "__proto__")) return context.failure.missing(key);
    }
    return entries.require_all_taken(context.failure);
  }

  template <class Container>
  bool write(Writer& writer, const Container& in) const {
    return writer.open(Kind::object) && dictionary.write(writer, in) && writer.close(Kind::object);
  }

  Dictionary<KeyRule, ValueRule> dictionary;
  std::initializer_list<Text> required;
};

/// `required` is every key of an exhaustive record. It lasts to the end of the full expression.
template <class KeyRule, class ValueRule>
RecordRule<KeyRule, ValueRule> record(KeyRule keys, ValueRule values,
                                      std::initializer_list<Text> required = {}) {
  return {{keys, values}, required};
}

/// A map whose keys are all strings, which travels as an object.
template <class KeyRule, class ValueRule, class... Check>
struct ObjectMapRule {
  template <class Value, class Container>
  bool read(Context& context, Value value, Container& out) const {
    if (value.kind() != Kind::object) return context.mismatch("an object", value);
    Entries entries(value);
    return dictionary.template read<Value>(context, entries, false, out) &&
           checks.apply(context.failure, out);
  }

  template <class Container>
  bool write(Writer& writer, const Container& in) const {
    return writer.open(Kind::object) && dictionary.write(writer, in) && writer.close(Kind::object);
  }

  Dictionary<KeyRule, ValueRule> dictionary;
  Checks<Check...> checks;
};

template <class KeyRule, class ValueRule, class... Check>
ObjectMapRule<KeyRule, ValueRule, Check...> object_map(KeyRule keys, ValueRule values,
                                                       Check... checks) {
  return {{keys, values}, {checks...}};
}

/// Any other map, which travels as an array of pairs.
template <class KeyRule, class ValueRule, class... Check>
struct PairMapRule {
  template <class Value, class Container>
  bool read(Context& context, Value value, Container& out) const {
    if (value.kind() != Kind::array) return context.mismatch("an array of pairs", value);
    Inserter<Container> inserter(out);
    std::size_t index = 0;
    for (auto pair = value.items(); pair.more(); pair.next(), ++index) {
      KeyOf<Container> key = KeyOf<Container>();
      MappedOf<Container> mapped = MappedOf<Container>();
      if (!read_pair(context, pair.value(), key, mapped)) return context.failure.at_index(index);
      inserter.insert(keys, key, mapped, context.may_be_gap(pair.value().items().value()));
    }
    return checks.apply(context.failure, out);
  }

  template <class Value, class Key, class T>
  bool read_pair(Context& context, Value pair, Key& key, T& mapped) const {
    if (pair.kind() != Kind::array || pair.size() != 2) {
      return context.mismatch("a pair of a key and a value", pair);
    }
    auto part = pair.items();
    if (!keys.read(context, part.value(), key)) return context.failure.at_index(0);
    part.next();
    return values.read(context, part.value(), mapped) || context.failure.at_index(1);
  }

  template <class Container>
  bool write(Writer& writer, const Container& in) const {
    if (!writer.open(Kind::array)) return false;
    std::size_t index = 0;
    for (const auto& pair : in) {
      const bool is_written = writer.open(Kind::array) &&
                              (keys.write(writer, pair.first) || writer.failure.at_index(0)) &&
                              (values.write(writer, pair.second) || writer.failure.at_index(1)) &&
                              writer.close(Kind::array);
      if (!is_written) return writer.failure.at_index(index);
      ++index;
    }
    return writer.close(Kind::array);
  }

  KeyRule keys;
  ValueRule values;
  Checks<Check...> checks;
};

template <class KeyRule, class ValueRule, class... Check>
PairMapRule<KeyRule, ValueRule, Check...> pair_map(KeyRule keys, ValueRule values,
                                                   Check... checks) {
  return {keys, values, {checks...}};
}

template <class Key, class T>
struct Codec<std::map<Key, T>>
    : BuiltinCodec<std::map<Key, T>, RecordRule<Plain, Plain>, ParserOf<T>> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_RECORDS_HPP
