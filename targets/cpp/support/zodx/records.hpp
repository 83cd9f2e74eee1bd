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
    if (refuses_constructor && entries.take("constructor")) {
      return context.failure.set("an object without the key \"constructor\"", "one with it");
    }
    if (!dictionary.template read<Value>(context, entries, proto, out)) return false;
    return !checks_proto || has_valid_proto<Value, Container>(context, value);
  }

  template <class Value, class Container>
  bool has_valid_proto(Context& context, Value value) const {
    Entries entries(value);
    const Entry* entry = entries.take("__proto__");
    if (!entry) return true;
    KeyOf<Container> key = KeyOf<Container>();
    if (!dictionary.read_key(context, entry->key, key)) return context.failure.at_key(entry->key);
    return dictionary.template is_valid<Value, Container>(context, *entry);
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

  // Some releases of Zod judge `__proto__` before they drop it, or refuse `constructor`.

  RecordRule checking_proto() const {
    return {dictionary, required, Proto::judged_if_rewritten, true, refuses_constructor};
  }
  RecordRule checking_rewritten_proto() const {
    return {dictionary, required, Proto::judged_if_rewritten, checks_proto, refuses_constructor};
  }
  RecordRule refusing_constructor() const {
    return {dictionary, required, proto, checks_proto, true};
  }

  Dictionary<KeyRule, ValueRule> dictionary;
  std::initializer_list<Text> required;
  Proto proto;
  bool checks_proto;
  bool refuses_constructor;
};

/// `required` is every key of an exhaustive record. It lasts to the end of the full expression.
template <class KeyRule, class ValueRule>
RecordRule<KeyRule, ValueRule> record(KeyRule keys, ValueRule values,
                                      std::initializer_list<Text> required = {}) {
  return {{keys, values}, required, Proto::dropped, false, false};
}

template <class Key, class T>
struct Codec<std::map<Key, T>> : ContainerCodec<std::map<Key, T>, RecordRule<Plain, Plain>, T> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_RECORDS_HPP
