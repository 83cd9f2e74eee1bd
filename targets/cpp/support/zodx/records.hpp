// Records.

#ifndef ZODX_RECORDS_HPP
#define ZODX_RECORDS_HPP

#include <initializer_list>
#include <map>

#include "dictionary.hpp"

namespace zodx {
namespace codec {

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

template <class Key, class T>
struct Codec<std::map<Key, T>> : ContainerCodec<std::map<Key, T>, RecordRule<Plain, Plain>, T> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_RECORDS_HPP
