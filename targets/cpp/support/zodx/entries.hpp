// Finds the keys of a JSON object, in any order, with the last of equal keys winning.

#ifndef ZODX_ENTRIES_HPP
#define ZODX_ENTRIES_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

#include "context.hpp"

namespace zodx {
namespace codec {

/// Reading a value may move the entries, so they are known by position and not by address.
class Entries {
 public:
  static constexpr std::size_t none = static_cast<std::size_t>(-1);

  template <class Value>
  Entries(Context& context, Value object) : context_(context), first_(context.open_entries) {
    std::size_t end = first_;
    std::size_t capacity = context.entries.size();
    std::uint64_t used = 0;
    for (auto member = object.members(); member.more(); member.next(), ++end) {
      if (end == capacity) context.entries.resize(capacity = 2 * capacity + 32);
      const Text key = member.key();
      const unsigned bucket = hash(key);
      // Member by member: copying a whole entry that was just built stalls the processor.
      Entry& entry = context.entries[end];
      entry.key.data = key.data;
      entry.key.size = key.size;
      entry.value.store(member.value());
      entry.previous = used >> bucket & 1 ? last_[bucket] : none;
      entry.is_taken = false;
      last_[bucket] = end;
      used |= std::uint64_t(1) << bucket;
    }
    used_ = used;
    context.open_entries = end_ = end;
  }

  Entries(const Entries&) = delete;
  Entries& operator=(const Entries&) = delete;
  ~Entries() { context_.open_entries = first_; }

  const Entry& operator[](std::size_t position) const { return context_.entries[position]; }

  /// The position of the last entry with this key, or `none`. Marks every such entry as taken.
  std::size_t take(Text key) {
    std::size_t found = none;
    for (std::size_t at = last_in(hash(key)); at != none; at = context_.entries[at].previous) {
      Entry& entry = context_.entries[at];
      if (!(entry.key == key)) continue;
      entry.is_taken = true;
      if (found == none) found = at;
    }
    return found;
  }

  /// The position of the next entry that is not taken, or `none`.
  std::size_t first_left() const { return left_from(first_); }
  std::size_t next_left(std::size_t position) const { return left_from(position + 1); }

  /// Fails if any entry is not taken.
  bool require_none_left() const {
    const std::size_t at = first_left();
    return at == none || context_.failure.set("no other keys", {"the key ", (*this)[at].key});
  }

  /// Leaves the entries as `JSON.parse` does: a repeated key has its first place and its last
  /// value, and array indexes come first, in order. `take` must not be called after this.
  void settle() {
    Entry* const first = context_.entries.data() + first_;
    Entry* const last = first + (end_ - first_);
    bool may_repeat = false, has_indexes = false;
    for (const Entry* entry = first; entry != last; ++entry) {
      may_repeat |= !entry->is_taken && entry->previous != none;
      has_indexes |= is_array_index(entry->key);
    }
    if (may_repeat) merge_repeats(first, last);
    if (has_indexes) put_indexes_first(first, last);
  }

 private:
  static unsigned hash(Text key) {
    if (key.size == 0) return 0;
    const auto byte = [key](std::size_t i) { return static_cast<unsigned char>(key.data[i]); };
    return (key.size * 11 + byte(0) * 5u + byte(key.size - 1)) % 64;
  }

  static bool is_array_index(Text key) {
    if (key.size == 0 || key.size > 10 || (key.data[0] == '0' && key.size > 1)) return false;
    for (const char c : key) {
      if (!is_digit(c)) return false;
    }
    return precedes(key, "4294967295");
  }

  /// Shorter first, which is numeric order for array indexes.
  static bool precedes(Text a, Text b) {
    return a.size != b.size ? a.size < b.size : std::memcmp(a.data, b.data, a.size) < 0;
  }

  static std::vector<Entry*> sorted_by_key(Entry* first, Entry* last) {
    std::vector<Entry*> sorted;
    for (Entry* entry = first; entry != last; ++entry) {
      if (!entry->is_taken) sorted.push_back(entry);
    }
    std::sort(sorted.begin(), sorted.end(), [](const Entry* a, const Entry* b) {
      return a->key == b->key ? a < b : precedes(a->key, b->key);
    });
    return sorted;
  }

  static void merge_repeats(Entry* first, Entry* last) {
    Entry* kept = nullptr;
    for (Entry* entry : sorted_by_key(first, last)) {
      entry->is_taken = kept && kept->key == entry->key;
      if (entry->is_taken) {
        kept->value = entry->value;
      } else {
        kept = entry;
      }
    }
  }

  static void put_indexes_first(Entry* first, Entry* last) {
    std::vector<Entry> ordered;
    for (const Entry* entry : sorted_by_key(first, last)) {
      if (is_array_index(entry->key)) ordered.push_back(*entry);
    }
    for (const Entry* entry = first; entry != last; ++entry) {
      if (entry->is_taken || !is_array_index(entry->key)) ordered.push_back(*entry);
    }
    std::copy(ordered.begin(), ordered.end(), first);
  }

  std::size_t last_in(unsigned bucket) const { return used_ >> bucket & 1 ? last_[bucket] : none; }

  std::size_t left_from(std::size_t at) const {
    while (at != end_ && context_.entries[at].is_taken) ++at;
    return at == end_ ? none : at;
  }

  Context& context_;
  std::size_t first_;
  std::size_t end_;
  /// A hash table of 64 chains. Only the buckets whose bit is set in `used_` are initialised.
  std::uint64_t used_;
  std::size_t last_[64];
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_ENTRIES_HPP
