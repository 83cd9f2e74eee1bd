// Unions, over the variant of either library.

#ifndef ZODX_UNIONS_HPP
#define ZODX_UNIONS_HPP

#include <cstddef>
#include <cstdint>
#include <utility>

#include "rule.hpp"

namespace zodx {
namespace codec {

/// Reaches the alternatives of a variant by position. Its static members are `size`, `index(v)`,
/// `get<I>(v)`, and `emplace<I>(v)`, which returns a fresh alternative.
template <class Variant>
struct Alternatives;

/// Dispatches on a member's position at run time. `rules` starts at the member `I`.
template <class Variant, std::size_t I = 0, bool IsPastEnd = I == Alternatives<Variant>::size>
struct Member {
  using Access = Alternatives<Variant>;
  using Next = Member<Variant, I + 1>;

  template <class Left, class Value>
  static bool read(std::size_t index, const Left& rules, Context& context, Value value,
                   Variant& out) {
    if (index != I) return Next::read(index, rules.rest(), context, value, out);
    return rules.first().read(context, value, Access::template emplace<I>(out));
  }

  template <class Left>
  static bool write(std::size_t index, const Left& rules, Writer& writer, const Variant& in) {
    if (index != I) return Next::write(index, rules.rest(), writer, in);
    return rules.first().write(writer, Access::template get<I>(in));
  }
};

template <class Variant, std::size_t I>
struct Member<Variant, I, true> {
  template <class Left, class Value>
  static bool read(std::size_t, const Left&, Context&, Value, Variant&) {
    return false;
  }

  template <class Left>
  static bool write(std::size_t, const Left&, Writer& writer, const Variant&) {
    return writer.failure.set("a member of the union", Phrase());
  }
};

template <class Left, class Union>
bool write_member(const Left& rules, Writer& writer, const Union& in) {
  using Variant = typename Union::variant;
  return Member<Variant>::write(Alternatives<Variant>::index(in), rules, writer, in);
}

template <class Value>
Constant tag_of(Value object, Text key) {
  Constant tag;
  for (auto member = object.members(); member.more(); member.next()) {
    if (member.key() == key) tag = Constant::of(member.value());
  }
  return tag;
}

/// Goes straight to the member that the tag selects.
struct TaggedRule {
  template <class Value, class Union>
  bool read(Context& context, Value value, Union& out) const {
    if (value.kind() != Kind::object) return context.mismatch("an object", value);
    const Constant tag = tag_of(value, key);
    const Choice* choice = choices.find(tag);
    if (!choice) {
      context.failure.not_among(choices, tag);
      return context.failure.at_key(key);
    }
    const std::size_t index = static_cast<std::size_t>(choice->id);
    return Member<typename Union::variant>::read(index, Rules<>(), context, value, out);
  }

  template <class Union>
  bool write(Writer& writer, const Union& in) const {
    return write_member(Rules<>(), writer, in);
  }

  Text key;
  Choices choices;
};

inline TaggedRule tagged(Text key, Choices choices) { return {key, choices}; }

/// Finds the member of an untagged union that a value is. No template, to spare the compiler.
class Search {
 public:
  /// Reads the value as the member at `index`.
  using Attempt = bool (*)(const void* state, std::size_t index);

  Search(Context& context, const char* expected, const Constant& found, Attempt attempt,
         const void* state)
      : context_(context), expected_(expected), found_(found), attempt_(attempt), state_(state) {}

  /// Sets `winner` to the position of the member that was read.
  bool run(std::size_t count, bool is_exclusive, std::size_t& winner) const {
    Failure closest;
    std::size_t matches = 0, near_misses = 0;
    for (std::size_t i = 0; i < count; ++i) {
      if (attempt_(state_, i)) {
        if (++matches > 1) return context_.failure.set(expected_, "several that match");
        winner = i;
        if (!is_exclusive || i + 1 == count) return true;
      } else if (!context_.failure.is_mismatch() && near_misses++ == 0) {
        std::swap(closest, context_.failure);
      }
    }
    // The attempts after the winner have overwritten it.
    if (matches == 1) return attempt_(state_, winner);
    if (near_misses == 0) return context_.failure.mismatch(expected_, found_);
    if (near_misses > 1) return fail();
    // Only one member is of the right kind, so its complaint is the useful one.
    std::swap(closest, context_.failure);
    return false;
  }

  /// Trying members that contain the union itself would take exponential time. So a value that has
  /// been judged is skipped, and if that leaves gaps the outermost union reads the winners again.
  bool run_once(std::pair<Handle, std::uintptr_t> key, std::size_t count, bool is_exclusive) const {
    Verdicts& verdicts = context_.verdicts;
    const auto known = verdicts.winners.find(key);
    if (known != verdicts.winners.end()) {
      if (known->second == count) return fail();
      if (verdicts.is_replaying) return attempt_(state_, known->second);
      verdicts.has_gaps = true;
      return true;
    }
    const bool is_outermost = !verdicts.is_active;
    verdicts.is_active = true;
    std::size_t winner = 0;
    const bool matches = run(count, is_exclusive, winner);
    if (!is_outermost) {
      verdicts.winners[key] = matches ? winner : count;
      return matches;
    }

    verdicts.is_replaying = true;
    const bool is_read = matches && (!verdicts.has_gaps || attempt_(state_, winner));
    verdicts = Verdicts();
    return is_read;
  }

 private:
  bool fail() const { return context_.failure.set(expected_, found_); }

  Context& context_;
  const char* expected_;
  Constant found_;
  Attempt attempt_;
  const void* state_;
};

template <class... Rule>
struct UnionRule {
  template <class Value, class Variant>
  struct Reading {
    static bool attempt(const void* state, std::size_t index) {
      const Reading& self = *static_cast<const Reading*>(state);
      return Member<Variant>::read(index, self.rules, self.context, self.value, self.out);
    }

    const Rules<Rule...>& rules;
    Context& context;
    Value value;
    Variant& out;
  };

  template <class Value, class Union>
  bool read(Context& context, Value value, Union& out) const {
    using State = Reading<Value, typename Union::variant>;
    const std::size_t count = Alternatives<typename Union::variant>::size;
    const State state{rules, context, value, out};
    const Search search(context, expected, Constant::of(value), State::attempt, &state);
    std::size_t winner = 0;
    if (!is_recursive || value.kind() < Kind::array) return search.run(count, is_exclusive, winner);
    static char identity;
    Handle handle;
    handle.store(value);
    return search.run_once({handle, reinterpret_cast<std::uintptr_t>(&identity)}, count,
                           is_exclusive);
  }

  template <class Union>
  bool write(Writer& writer, const Union& in) const {
    return write_member(rules, writer, in);
  }

  /// For a union that may contain itself through more than one of the members that it tries.
  UnionRule recursive() const { return {expected, is_exclusive, true, rules}; }

  const char* expected;
  bool is_exclusive;
  bool is_recursive;
  Rules<Rule...> rules;
};

/// The first member that matches wins.
template <class... Rule>
UnionRule<Rule...> first_of(const char* expected, Rule... rules) {
  return {expected, false, false, {rules...}};
}

template <class... Rule>
UnionRule<Rule...> only_one_of(const char* expected, Rule... rules) {
  return {expected, true, false, {rules...}};
}

/// The member that a known tag selects has the last word. Any other value goes to `fallback`.
template <class Untagged>
struct FallbackRule {
  template <class Value, class Union>
  bool read(Context& context, Value value, Union& out) const {
    const Choice* choice =
        value.kind() == Kind::object ? choices.find(tag_of(value, key)) : nullptr;
    if (!choice) return fallback.read(context, value, out);
    const std::size_t index = static_cast<std::size_t>(choice->id);
    return Member<typename Union::variant>::read(index, fallback.rules, context, value, out);
  }

  template <class Union>
  bool write(Writer& writer, const Union& in) const {
    return fallback.write(writer, in);
  }

  Text key;
  Choices choices;
  Untagged fallback;
};

template <class Untagged>
FallbackRule<Untagged> tagged(Text key, Choices choices, Untagged fallback) {
  return {key, choices, fallback};
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_UNIONS_HPP
