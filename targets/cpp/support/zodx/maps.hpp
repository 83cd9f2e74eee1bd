// Maps, which travel as objects or as arrays of pairs.

#ifndef ZODX_MAPS_HPP
#define ZODX_MAPS_HPP

#include <cstddef>

#include "dictionary.hpp"

namespace zodx {
namespace codec {

/// A map whose keys are all strings, which travels as an object.
template <class KeyRule, class ValueRule, class... Check>
struct ObjectMapRule {
  template <class Value, class Container>
  bool read(Context& context, Value value, Container& out) const {
    if (value.kind() != Kind::object) return context.mismatch("an object", value);
    Entries entries(value);
    return dictionary.template read<Value>(context, entries, Proto::kept, out, checks) &&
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
      if (!read_pair(context, pair.value(), inserter)) return context.failure.at_index(index);
      if (!may_hold(checks, context.failure, {out.size(), false})) return false;
    }
    return checks.apply(context.failure, out);
  }

  template <class Value, class Container>
  bool read_pair(Context& context, Value pair, Inserter<Container>& inserter) const {
    if (pair.kind() != Kind::array || pair.size() != 2) {
      return context.mismatch("a pair of a key and a value", pair);
    }
    auto part = pair.items();
    KeyOf<Container> key = KeyOf<Container>();
    if (!keys.read(context, part.value(), key)) return context.failure.at_index(0);
    MappedOf<Container>& mapped = inserter.place(keys, key, context.may_be_gap(part.value()));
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

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_MAPS_HPP
