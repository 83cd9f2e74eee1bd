// How generated code says what a value must be.

#ifndef ZODX_RULE_HPP
#define ZODX_RULE_HPP

#include <cstddef>
#include <type_traits>
#include <utility>

#include "context.hpp"
#include "text_document.hpp"
#include "types.hpp"
#include "writer.hpp"

namespace zodx {
namespace codec {

// A rule is a small object that reads and writes values, and returns false when it cannot:
//
//   bool read(Context&, Value, T& out) const;   // `out` is freshly default-constructed
//   bool write(Writer&, const T& in) const;
//
// A check is one of Zod's, and may change the value that it is given:
//
//   bool apply(Failure&, T& value) const;

/// The rule that a type has by itself, as static members. Generated code specialises this.
template <class T>
struct Codec;

/// The rule that adds nothing to the type's own.
struct Plain {
  template <class Value, class T>
  bool read(Context& context, Value value, T& out) const {
    return Codec<T>::read(context, value, out);
  }

  template <class T>
  bool write(Writer& writer, const T& in) const {
    return Codec<T>::write(writer, in);
  }
};

inline Plain plain() { return Plain(); }

/// The base of the codec of a type that is not generated.
template <class T, class Rule>
struct BuiltinCodec {
  using Parser = Nlohmann;

  template <class Value>
  static bool read(Context& context, Value value, T& out) {
    return Rule().read(context, value, out);
  }

  static bool write(Writer& writer, const T& in) { return Rule().write(writer, in); }
};

/// Leaves its items' codec alone until it is used: nlohmann asks about any container that is
/// compared while it holds JSON, also one of tuples, which have no codec of their own.
template <class T, class Rule, class ItemType>
struct ContainerCodec : BuiltinCodec<T, Rule> {
  using Item = ItemType;
};

template <class T, class = void>
struct ParserChoice {
  using Parser = typename Codec<T>::Parser;
};

/// A container takes its items' parser.
template <class T>
struct ParserChoice<T, decltype(void(std::declval<typename Codec<T>::Item*>()))>
    : ParserChoice<typename Codec<T>::Item> {};

template <class T>
using ParserOf = typename ParserChoice<T>::Parser;

/// The parser of a run with the option `quoteValues`. The type that a program asks for decides,
/// so that the support code is the same for every run.
template <class Parser>
struct Quoting : Parser {
  static constexpr bool quotes_values = true;
};

/// Checks, applied in order.
template <class... Check>
struct Checks {
  template <class T>
  bool apply(Failure&, T&) const {
    return true;
  }
};

template <class First, class... Rest>
struct Checks<First, Rest...> {
  Checks(First head, Rest... tail) : first(head), rest{tail...} {}

  template <class T>
  bool apply(Failure& failure, T& value) const {
    return first.apply(failure, value) && rest.apply(failure, value);
  }

  First first;
  Checks<Rest...> rest;
};

/// One rule for each member of a union or item of a tuple. Past their end, all are plain.
template <class... Rule>
struct Rules {
  Plain first() const { return Plain(); }
  const Rules& rest() const { return *this; }
};

template <class First, class... Rest>
struct Rules<First, Rest...> {
  Rules(First first_rule, Rest... others) : head(first_rule), tail{others...} {}

  const First& first() const { return head; }
  const Rules<Rest...>& rest() const { return tail; }

  First head;
  Rules<Rest...> tail;
};

template <std::size_t I>
using Index = std::integral_constant<std::size_t, I>;

/// Gives an optional of any library a fresh value, and returns that.
template <class Optional>
auto engage(Optional& optional) -> decltype(*optional) {
  optional.emplace();
  return *optional;
}

/// What a rule reads in place of a named type.
template <class T>
T& unnamed(Named<T>& value) {
  return value;
}
template <class T>
const T& unnamed(const Named<T>& value) {
  return value;
}
template <class T, bool IsClass>
T& unnamed(Wrapped<T, IsClass>& wrapped) {
  return wrapped.value;
}
template <class T, bool IsClass>
const T& unnamed(const Wrapped<T, IsClass>& wrapped) {
  return wrapped.value;
}

template <class Value>
struct ReadByRule {
  template <class T, class Rule = Plain>
  bool operator()(T& out, const Rule& rule = Rule()) const {
    return rule.read(context, value, out);
  }

  Context& context;
  Value value;
};

struct WriteByRule {
  template <class T, class Rule = Plain>
  bool operator()(const T& in, const Rule& rule = Rule()) const {
    return rule.write(writer, in);
  }

  Writer& writer;
};

/// The base of the codec of a generated alias, enum or union, whose `describe` names a rule.
template <class T, class ChosenParser = Nlohmann>
struct RuleCodec {
  using Generated = T;
  using Parser = ChosenParser;

  template <class Value>
  static bool read(Context& context, Value value, T& out) {
    return context.has_stack() && Codec<T>::describe(ReadByRule<Value>{context, value}, out);
  }

  static bool write(Writer& writer, const T& in) {
    return Codec<T>::describe(WriteByRule{writer}, in);
  }
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_RULE_HPP
