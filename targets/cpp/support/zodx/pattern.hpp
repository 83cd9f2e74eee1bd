// Runs the automata that zodx compiles regular expressions to, in linear time.

#ifndef ZODX_PATTERN_HPP
#define ZODX_PATTERN_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include "failure.hpp"

namespace zodx {
namespace codec {

/// A view of a static array.
template <class T>
struct Table {
  constexpr Table() : first(nullptr), size(0) {}
  template <std::size_t N>
  constexpr Table(const T (&items)[N]) : first(items), size(N) {}

  const T* begin() const { return first; }
  const T* end() const { return first + size; }

  const T* first;
  std::size_t size;
};

/// A deterministic automaton over code points. State 0 is dead, and state 1 is the start.
class Automaton {
 public:
  /// The code points from `starts[i]` to the next start are of the class `classes[i]`. Each state
  /// has a row in `states`: whether it accepts, and then the next state for each class.
  Automaton(Table<std::uint32_t> starts, Table<std::uint16_t> classes, std::uint32_t class_count,
            Table<std::uint16_t> states)
      : starts_(starts),
        classes_(classes),
        width_(class_count + 1),
        rows_(new std::uint32_t[states.size]) {
    // Holding the offset of each row, in place of its number, saves a multiplication a character.
    for (std::size_t i = 0; i < states.size; ++i) rows_[i] = states.first[i] * width_;
    for (std::uint32_t code = 0; code < 0x80; ++code) ascii_columns_[code] = column_of(code);
  }

  bool accepts(Text text) const {
    std::size_t row = width_;
    for (const char* at = text.begin(); at != text.end();) {
      const unsigned char byte = static_cast<unsigned char>(*at);
      if (byte < 0x80) {
        row = ascii_columns_[byte][row];
        ++at;
      } else {
        row = column_of(next_code_point(at))[row];
      }
    }
    return rows_[row] != 0;
  }

 private:
  const std::uint32_t* column_of(std::uint32_t code) const {
    const std::uint32_t* after = std::upper_bound(starts_.begin(), starts_.end(), code);
    return rows_ + classes_.first[after - starts_.begin() - 1] + 1;
  }

  Table<std::uint32_t> starts_;
  Table<std::uint16_t> classes_;
  std::uint32_t width_;
  /// Never freed. An automaton is static, and other statics may decode as they are destroyed.
  std::uint32_t* rows_;
  const std::uint32_t* ascii_columns_[0x80];
};

/// A string matches if every automaton accepts it.
struct Pattern {
  bool apply(Failure& failure, const std::string& text) const {
    for (const Automaton& automaton : automata) {
      if (!automaton.accepts(text)) return failure.set(expected, Phrase());
    }
    return true;
  }

  const char* expected;
  Table<Automaton> automata;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_PATTERN_HPP
