// Arrays and sets.

#ifndef ZODX_ARRAYS_HPP
#define ZODX_ARRAYS_HPP

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "checks.hpp"
#include "rule.hpp"
#include "scalar_writer.hpp"

namespace zodx {
namespace codec {

template <class Rule, class Value, class T>
bool read_item(Context& context, const Rule& rule, Value value, std::vector<T>& out) {
  out.emplace_back();
  return rule.read(context, value, out.back());
}

template <class Rule, class Value>
bool read_item(Context& context, const Rule& rule, Value value, std::vector<bool>& out) {
  bool item = false;
  if (!rule.read(context, value, item)) return false;
  out.push_back(item);
  return true;
}

template <class Rule, class Value, class T>
bool read_item(Context& context, const Rule& rule, Value value, std::set<T>& out) {
  T item = T();
  if (!rule.read(context, value, item)) return false;
  out.insert(std::move(item));
  return true;
}

/// Reads to the end of an array. The cursor stands at the item numbered `index`.
template <class Rule, class Cursor, class Container>
bool read_items(Context& context, const Rule& rule, Cursor item, std::size_t index,
                Container& out) {
  for (; item.more(); item.next(), ++index) {
    if (!read_item(context, rule, item.value(), out)) return context.failure.at_index(index);
  }
  return true;
}

template <class Rule, class Container>
bool write_items(Writer& writer, const Rule& rule, std::size_t index, const Container& in) {
  for (const typename Container::value_type& item : in) {
    if (!rule.write(writer, item)) return writer.failure.at_index(index);
    ++index;
  }
  return true;
}

template <class Item, class... Check>
struct ArrayRule {
  template <class Value, class T>
  bool read(Context& context, Value value, std::vector<T>& out) const {
    if (value.kind() != Kind::array) return context.mismatch("an array", value);
    if (!may_hold(checks, context.failure, {value.size(), true})) return false;
    // A long array of bad items must not claim the memory that good ones would need.
    out.reserve((std::min)(value.size(), (std::size_t(16) << 20) / sizeof(T)));
    return read_items(context, item, value.items(), 0, out) && checks.apply(context.failure, out);
  }

  template <class Container>
  bool write(Writer& writer, const Container& in) const {
    return writer.open(Kind::array) && write_items(writer, item, 0, in) &&
           writer.close(Kind::array);
  }

  Item item;
  Checks<Check...> checks;
};

template <class Item, class... Check>
ArrayRule<Item, Check...> array(Item item, Check... checks) {
  return {item, {checks...}};
}

/// A `std::set`, or a `std::vector` where the items have no order.
template <class Item, class... Check>
struct SetRule {
  template <class Value, class Container>
  bool read(Context& context, Value value, Container& out) const {
    if (value.kind() != Kind::array) return context.mismatch("an array", value);
    std::set<std::string> scalars;
    std::size_t index = 0;
    for (auto each = value.items(); each.more(); each.next(), ++index) {
      if (!read_item(context, item, each.value(), out)) return context.failure.at_index(index);
      if (!context.may_be_gap(each.value())) drop_if_repeated(scalars, out);
      if (!may_hold(checks, context.failure, {out.size(), false})) return false;
    }
    return checks.apply(context.failure, out);
  }

  template <class Container>
  bool write(Writer& writer, const Container& in) const {
    return ArrayRule<Item>{item, {}}.write(writer, in);
  }

  template <class T>
  void drop_if_repeated(std::set<std::string>&, std::set<T>&) const {}

  /// Looks at the last item. Only scalars can be equal.
  template <class T>
  void drop_if_repeated(std::set<std::string>& seen, std::vector<T>& items) const {
    ScalarWriter scalar;
    const T& last = items.back();
    if (item.write(scalar, last) && !seen.insert(scalar.identity()).second) items.pop_back();
  }

  Item item;
  Checks<Check...> checks;
};

template <class Item, class... Check>
SetRule<Item, Check...> set(Item item, Check... checks) {
  return {item, {checks...}};
}

template <class T>
struct Codec<std::vector<T>> : ContainerCodec<std::vector<T>, ArrayRule<Plain>, T> {};

template <class T>
struct Codec<std::set<T>> : ContainerCodec<std::set<T>, SetRule<Plain>, T> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_ARRAYS_HPP
