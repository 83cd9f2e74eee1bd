// Tuples.

#ifndef ZODX_TUPLES_HPP
#define ZODX_TUPLES_HPP

#include <cstddef>
#include <tuple>
#include <utility>

#include "arrays.hpp"

namespace zodx {
namespace codec {

// Each place of a tuple has one of the four rules below. They take what they need from the cursor.

template <class Rule>
struct RequiredItem {
  template <class Cursor, class T>
  bool read(Context& context, Cursor& item, std::size_t index, T& out) const {
    if (!item.more())
      return context.failure.set("more items", Constant(static_cast<double>(index)));
    if (!rule.read(context, item.value(), out)) return context.failure.at_index(index);
    item.next();
    return true;
  }

  template <class T>
  bool write(Writer& writer, bool&, std::size_t index, const T& in) const {
    return rule.write(writer, in) || writer.failure.at_index(index);
  }

  Rule rule;
};

template <class Rule, class Default>
struct DefaultItem : RequiredItem<Rule> {
  DefaultItem(Rule inner, Default make) : RequiredItem<Rule>{inner}, make_default(make) {}

  template <class Cursor, class T>
  bool read(Context& context, Cursor& item, std::size_t index, T& out) const {
    if (!item.more()) {
      out = make_default();
      return true;
    }
    // The tuple may have been constructed with the default.
    out = T();
    return RequiredItem<Rule>::read(context, item, index, out);
  }

  Default make_default;
};

inline bool fail_after_gap(Writer& writer) {
  return writer.failure.set("no item after an absent one", "one");
}

template <class Rule>
struct OptionalItem {
  template <class Cursor, class Optional>
  bool read(Context& context, Cursor& item, std::size_t index, Optional& out) const {
    return !item.more() || present.read(context, item, index, engage(out));
  }

  template <class Optional>
  bool write(Writer& writer, bool& has_ended, std::size_t index, const Optional& in) const {
    has_ended |= !in;
    if (!in) return true;
    return has_ended ? fail_after_gap(writer) : present.write(writer, has_ended, index, *in);
  }

  RequiredItem<Rule> present;
};

template <class Rule>
struct RestItems {
  template <class Cursor, class T>
  bool read(Context& context, Cursor& item, std::size_t index, std::vector<T>& out) const {
    if (!read_items(context, rule, item, index, out)) return false;
    item.at = item.end;
    return true;
  }

  template <class T>
  bool write(Writer& writer, bool& has_ended, std::size_t index, const std::vector<T>& in) const {
    return has_ended && !in.empty() ? fail_after_gap(writer) : write_items(writer, rule, index, in);
  }

  Rule rule;
};

template <class Rule = Plain>
RequiredItem<Rule> item(Rule rule = Rule()) {
  return {rule};
}

template <class Rule, class Default>
DefaultItem<Rule, Default> default_item(Rule rule, Default make) {
  return {rule, make};
}

template <class Rule = Plain>
OptionalItem<Rule> optional_item(Rule rule = Rule()) {
  return {{rule}};
}

template <class Rule = Plain>
RestItems<Rule> rest_items(Rule rule = Rule()) {
  return {rule};
}

template <class... Item>
struct TupleRule {
  template <class Value, class Tuple>
  bool read(Context& context, Value value, Tuple& out) const {
    if (value.kind() != Kind::array) return context.mismatch("an array", value);
    return read_from<0>(context, items, value.items(), out);
  }

  template <class Tuple>
  bool write(Writer& writer, const Tuple& in) const {
    return writer.open(Kind::array) && write_from<0>(writer, items, false, in) &&
           writer.close(Kind::array);
  }

  template <std::size_t I, class Left, class Cursor, class Tuple>
  static bool read_from(Context& context, const Left& left, Cursor cursor, Tuple& out) {
    return left.first().read(context, cursor, I, std::get<I>(out)) &&
           read_from<I + 1>(context, left.rest(), cursor, out);
  }

  template <std::size_t I, class Cursor, class Tuple>
  static bool read_from(Context& context, const Rules<>&, Cursor cursor, Tuple&) {
    const Phrase expected("at most ", static_cast<double>(I), I == 1 ? " item" : " items");
    return !cursor.more() || context.failure.set(expected, "more");
  }

  template <std::size_t I, class Left, class Tuple>
  static bool write_from(Writer& writer, const Left& left, bool has_ended, const Tuple& in) {
    return left.first().write(writer, has_ended, I, std::get<I>(in)) &&
           write_from<I + 1>(writer, left.rest(), has_ended, in);
  }

  template <std::size_t I, class Tuple>
  static bool write_from(Writer&, const Rules<>&, bool, const Tuple&) {
    return true;
  }

  Rules<Item...> items;
};

template <class... Item>
TupleRule<Item...> tuple(Item... items) {
  return {{items...}};
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TUPLES_HPP
