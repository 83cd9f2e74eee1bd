// The order in which JavaScript visits the keys of a parsed object.

#ifndef ZODX_KEY_ORDER_HPP
#define ZODX_KEY_ORDER_HPP

#include <algorithm>
#include <cstring>
#include <vector>

#include "entries.hpp"

namespace zodx {
namespace codec {

/// Shorter first, which is numeric order for array indexes.
inline bool precedes(Text a, Text b) {
  return a.size != b.size ? a.size < b.size : std::memcmp(a.data, b.data, a.size) < 0;
}

inline bool is_array_index(Text key) {
  if (key.size == 0 || key.size > 10 || (key.data[0] == '0' && key.size > 1)) return false;
  for (const char c : key) {
    if (!is_digit(c)) return false;
  }
  return precedes(key, "4294967295");
}

// These are templates so that a file that reads no dictionary compiles no sorting.

template <class Item>
std::vector<Item*> sorted_by_key(Item* first, Item* last) {
  std::vector<Item*> sorted;
  for (Item* entry = first; entry != last; ++entry) {
    if (!entry->is_taken) sorted.push_back(entry);
  }
  std::sort(sorted.begin(), sorted.end(), [](const Item* a, const Item* b) {
    return a->key == b->key ? a < b : precedes(a->key, b->key);
  });
  return sorted;
}

template <class Item>
void merge_repeats(Item* first, Item* last) {
  Item* kept = nullptr;
  for (Item* entry : sorted_by_key(first, last)) {
    entry->is_taken = kept && kept->key == entry->key;
    if (entry->is_taken) {
      kept->value = entry->value;
    } else {
      kept = entry;
    }
  }
}

template <class Item>
void put_indexes_first(Item* first, Item* last) {
  std::vector<Item> ordered;
  for (const Item* entry : sorted_by_key(first, last)) {
    if (is_array_index(entry->key)) ordered.push_back(*entry);
  }
  for (const Item* entry = first; entry != last; ++entry) {
    if (entry->is_taken || !is_array_index(entry->key)) ordered.push_back(*entry);
  }
  std::copy(ordered.begin(), ordered.end(), first);
}

/// Leaves the entries that are not taken as `JSON.parse` does: a repeated key has its first place
/// and its last value, and array indexes come first, in order. None can be looked up after this.
template <class Item>
void settle(Item* first, Item* last) {
  bool may_repeat = false, has_indexes = false;
  for (const Item* entry = first; entry != last; ++entry) {
    may_repeat |= !entry->is_taken && entry->previous;
    has_indexes |= is_array_index(entry->key);
  }
  if (may_repeat) merge_repeats(first, last);
  if (has_indexes) put_indexes_first(first, last);
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_KEY_ORDER_HPP
