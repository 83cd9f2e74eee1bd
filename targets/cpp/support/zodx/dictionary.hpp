// What records, maps and the extra keys of objects have in common.

#ifndef ZODX_DICTIONARY_HPP
#define ZODX_DICTIONARY_HPP

#include <cstddef>
#include <map>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "checks.hpp"
#include "entries.hpp"
#include "key_order.hpp"
#include "rule.hpp"
#include "scalar_writer.hpp"

namespace zodx {
namespace codec {

template <class Container>
using KeyOf = typename std::remove_const<typename Container::value_type::first_type>::type;

template <class Container>
using MappedOf = typename Container::value_type::second_type;

/// Keeps the temporary out of the frame of a function that recurses.
template <class T>
T& renew(T& value) {
  value = T();
  return value;
}

/// Fills a `std::map`. The last value of a key wins.
template <class Container>
class Inserter {
 public:
  explicit Inserter(Container& map) : map_(map) {}

  /// A fresh value under `key`, to be read in place.
  template <class KeyRule>
  MappedOf<Container>& place(const KeyRule&, KeyOf<Container>& key, bool = false) {
    const std::size_t size = map_.size();
    MappedOf<Container>& value = map_[std::move(key)];
    return map_.size() > size ? value : renew(value);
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
  T& place(const KeyRule& rule, Key& key, bool is_distinct = false) {
    ScalarWriter scalar;
    if (!is_distinct && rule.write(scalar, key)) {
      const std::size_t known = places_.emplace(scalar.identity(), pairs_.size()).first->second;
      if (known < pairs_.size()) {
        pairs_[known].first = std::move(key);
        return renew(pairs_[known].second);
      }
    }
    pairs_.emplace_back();
    pairs_.back().first = std::move(key);
    return pairs_.back().second;
  }

 private:
  std::vector<std::pair<Key, T>>& pairs_;
  std::map<std::string, std::size_t> places_;
};

/// What becomes of the key `__proto__`. Only a map keeps it. The first is what a rule starts with.
enum class Proto { dropped, judged_if_rewritten, kept };

/// Reads and writes the entries of a JSON object that is used as a dictionary.
template <class KeyRule, class ValueRule>
struct Dictionary {
  /// Reads the entries that are not taken.
  template <class Value, class Container, class Sizes = Checks<>>
  bool read(Context& context, Entries& entries, Proto proto, Container& out,
            const Sizes& sizes = Sizes()) const {
    Inserter<Container> inserter(out);
    settle(entries.begin(), entries.end());
    for (const Entry& entry : entries) {
      if (entry.is_taken || (proto != Proto::kept && entry.key == "__proto__")) continue;
      KeyOf<Container> key = KeyOf<Container>();
      if (!read_key(context, entry.key, key)) return context.failure.at_key(entry.key);
      if (proto != Proto::kept && is_proto(key)) {
        if (proto == Proto::dropped || is_valid<Value, Container>(context, entry)) continue;
        return false;
      }
      if (!values.read(context, entry.value.as<Value>(), inserter.place(keys, key))) {
        return context.failure.at_key(entry.key);
      }
      if (!may_hold(sizes, context.failure, {out.size(), false})) return false;
    }
    return true;
  }

  /// Judges a value that is then dropped.
  template <class Value, class Container>
  bool is_valid(Context& context, const Entry& entry) const {
    MappedOf<Container> dropped = MappedOf<Container>();
    return values.read(context, entry.value.as<Value>(), dropped) ||
           context.failure.at_key(entry.key);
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
