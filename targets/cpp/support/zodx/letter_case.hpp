// JavaScript's toLowerCase and toUpperCase, from tables in the generated code.

#ifndef ZODX_LETTER_CASE_HPP
#define ZODX_LETTER_CASE_HPP

#include <algorithm>
#include <cstdint>
#include <string>

#include "pattern.hpp"

namespace zodx {
namespace codec {

struct CaseMapping {
  /// The code points `first`, `first + step` and so on, up to `last`, each move by `delta`.
  struct Run {
    std::uint32_t first, last, step;
    std::int32_t delta;
  };

  /// A code point that becomes several, given in UTF-8.
  struct Expansion {
    std::uint32_t from;
    const char* to;
  };

  bool apply(Failure&, std::string& text) const {
    const Text given = text;
    std::string mapped;
    mapped.reserve(given.size);
    for (const char* at = given.begin(); at != given.end();) {
      const char* const start = at;
      const std::uint32_t code = next_code_point(at);
      if (code == 0x3A3 && cased.size > 0 && is_final(given, start, at)) {
        append_code_point(mapped, 0x3C2);
      } else {
        append_mapped(mapped, code);
      }
    }
    text.swap(mapped);
    return true;
  }

  void append_mapped(std::string& text, std::uint32_t code) const {
    const Expansion* expansion = std::partition_point(
        expansions.begin(), expansions.end(), [code](const Expansion& e) { return e.from < code; });
    if (expansion != expansions.end() && expansion->from == code) {
      text += expansion->to;
      return;
    }
    const Run* run = std::partition_point(runs.begin(), runs.end(),
                                          [code](const Run& r) { return r.last < code; });
    const bool moves =
        run != runs.end() && code >= run->first && (code - run->first) % run->step == 0;
    append_code_point(text, moves ? code + static_cast<std::uint32_t>(run->delta) : code);
  }

  /// Whether the capital sigma from `start` to `end` is the last letter of a word.
  bool is_final(Text text, const char* start, const char* end) const {
    std::uint32_t code;
    do {
      if (start == text.begin()) return false;
    } while (has(ignorable, code = previous_code_point(start)));
    if (!has(cased, code)) return false;
    do {
      if (end == text.end()) return true;
    } while (has(ignorable, code = next_code_point(end)));
    return !has(cased, code);
  }

  static bool has(Table<std::uint32_t> set, std::uint32_t code) {
    return (std::upper_bound(set.begin(), set.end(), code) - set.begin()) % 2 == 1;
  }

  Table<Run> runs;
  Table<Expansion> expansions;
  /// Sets of code points, as the places where membership flips. Only lower case needs them.
  Table<std::uint32_t> cased;
  Table<std::uint32_t> ignorable;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_LETTER_CASE_HPP
