// Finds the keys of a JSON object, in any order, with the last of equal keys winning.

#ifndef ZODX_ENTRIES_HPP
#define ZODX_ENTRIES_HPP

#include <cstddef>
#include <cstdint>

#include "failure.hpp"
#include "hints.hpp"
#include "value.hpp"

namespace zodx {
namespace codec {

/// A key and its value in a JSON object.
struct Entry {
  Text key;
  Handle value;
  /// The previous entry of the object whose key has the same hash.
  Entry* previous;
  /// A field has this key, or a later entry replaces this one.
  bool is_taken;
};

class Entries {
 public:
  template <class Value>
  explicit Entries(Value object) {
    if (object.size() > few) {
      std::size_t count = 0;
      for (auto member = object.members(); member.more(); member.next()) ++count;
      first_ = new Entry[count];
    }
    Entry* entry = first_;
    std::uint32_t used = 0;
    for (auto member = object.members(); member.more(); member.next(), ++entry) {
      const Text key = member.key();
      const unsigned bucket = hash(key);
      // Member by member: copying a whole entry that was just built stalls the processor.
      entry->key.data = key.data;
      entry->key.size = key.size;
      entry->value.store(member.value());
      entry->previous = used >> bucket & 1 ? last_[bucket] : nullptr;
      entry->is_taken = false;
      last_[bucket] = entry;
      used |= std::uint32_t(1) << bucket;
    }
    used_ = used;
    end_ = entry;
  }

  Entries(const Entries&) = delete;
  Entries& operator=(const Entries&) = delete;
  ~Entries() {
    if (first_ != on_stack_) delete[] first_;
  }

  Entry* begin() { return first_; }
  Entry* end() { return end_; }

  /// The last entry with this key, or null. Marks every such entry as taken.
  ZODX_INLINE const Entry* take(Text key) {
    const unsigned bucket = hash(key);
    if (!(used_ >> bucket & 1)) return nullptr;
    Entry* const last = last_[bucket];
    if (last->previous) return take_from_chain(last, key);
    if (!(last->key == key)) return nullptr;
    last->is_taken = true;
    return last;
  }

  bool require_all_taken(Failure& failure) {
    for (const Entry& entry : *this) {
      if (!entry.is_taken) return failure.unknown_key(entry.key);
    }
    return true;
  }

 private:
  static constexpr std::size_t few = 8, buckets = 32;

  ZODX_INLINE static unsigned hash(Text key) {
    if (key.size == 0) return 0;
    const unsigned first = static_cast<unsigned char>(key.data[0]);
    const unsigned last = static_cast<unsigned char>(key.data[key.size - 1]);
    return (key.size * 3 + first * 5 + last) % buckets;
  }

  static const Entry* take_from_chain(Entry* entry, Text key) {
    const Entry* found = nullptr;
    for (; entry; entry = entry->previous) {
      if (!(entry->key == key)) continue;
      entry->is_taken = true;
      if (!found) found = entry;
    }
    return found;
  }

  Entry on_stack_[few];
  Entry* first_ = on_stack_;
  Entry* end_;
  /// A hash table of chains. Only the buckets whose bit is set in `used_` are initialised.
  std::uint32_t used_;
  Entry* last_[buckets];
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_ENTRIES_HPP
