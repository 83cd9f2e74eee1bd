// A JSON document in one flat array, which is much cheaper than a tree.

#ifndef ZODX_TAPE_HPP
#define ZODX_TAPE_HPP

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>

#include "constant.hpp"
#include "exceptions.hpp"
#include "hints.hpp"

namespace zodx {
namespace codec {

/// An array's items follow it, and so do an object's keys and values, in turn.
struct Node {
  /// What a number has in place of a size.
  enum Form { as_real, as_integer, as_natural };

  /// `size` counts the bytes of a string, or the items or members of an array or object.
  void describe(Kind kind, std::uint64_t size = 0) {
    head = size << 8 | static_cast<unsigned>(kind);
  }

  Kind kind() const { return static_cast<Kind>(head & 0xFF); }
  std::size_t size() const { return static_cast<std::size_t>(head >> 8); }
  Form form() const { return static_cast<Form>(size()); }

  void hold(Text value) {
    describe(Kind::string, value.size);
    text = value.data;
  }

  void hold(bool value) {
    describe(Kind::boolean);
    boolean = value;
  }

  void hold(double value) {
    describe(Kind::number, Form::as_real);
    real = value;
  }

  void hold(std::int64_t value) {
    describe(Kind::number, Form::as_integer);
    integer = value;
  }

  void hold(std::uint64_t value) {
    describe(Kind::number, Form::as_natural);
    natural = value;
  }

  const Node* after() const { return this + (kind() >= Kind::array ? span : 1); }

  std::uint64_t head;
  union {
    bool boolean;
    double real;
    std::int64_t integer;
    std::uint64_t natural;
    const char* text;
    /// The nodes that an array or object takes up, with its own.
    std::size_t span;
  };
};

class TapeValue {
 public:
  /// `Offset` is 1 where a key stands before each value.
  template <int Offset>
  struct Cursor {
    bool more() const { return at != end; }
    void next() { at = at[Offset].after(); }
    Text key() const { return Text(at->text, at->size()); }
    TapeValue value() const { return TapeValue(at + Offset); }

    const Node* at;
    const Node* end;
  };

  explicit TapeValue(const Node* node = nullptr) : node_(node) {}

  Kind kind() const { return node_->kind(); }
  bool boolean() const { return node_->boolean; }
  double number() const { return exact_number<double>(); }
  Text string() const { return Text(node_->text, node_->size()); }
  std::size_t size() const { return node_->size(); }
  Cursor<0> items() const { return {node_ + 1, node_->after()}; }
  Cursor<1> members() const { return {node_ + 1, node_->after()}; }

  template <class Json>
  Json exact_number() const {
    if (node_->form() == Node::as_natural) return static_cast<Json>(node_->natural);
    if (node_->form() == Node::as_integer) return static_cast<Json>(node_->integer);
    return static_cast<Json>(node_->real);
  }

 private:
  const Node* node_;
};

/// Grows by `realloc`, which moves a large block without copying it or touching fresh memory.
class Tape {
 public:
  Tape() = default;
  Tape(const Tape&) = delete;
  Tape& operator=(const Tape&) = delete;
  ~Tape() { std::free(first_); }

  TapeValue root() const { return TapeValue(first_); }
  std::size_t size() const { return static_cast<std::size_t>(end_ - first_); }
  Node& operator[](std::size_t position) { return first_[position]; }

  /// The node is not initialised, and lasts until the next is added.
  ZODX_INLINE Node& add() {
    if (end_ == limit_) grow();
    return *end_++;
  }

  /// Ends the array or object that starts at `position`.
  void close(std::size_t position, Kind kind, std::size_t count) {
    first_[position].describe(kind, count);
    first_[position].span = size() - position;
  }

 private:
  ZODX_COLD void grow() {
    const std::size_t count = size(), capacity = count == 0 ? 64 : 2 * count;
    Node* const moved = static_cast<Node*>(std::realloc(first_, capacity * sizeof(Node)));
    if (!moved) throw_or_abort(std::bad_alloc());
    first_ = moved;
    end_ = moved + count;
    limit_ = moved + capacity;
  }

  Node* first_ = nullptr;
  Node* end_ = nullptr;
  Node* limit_ = nullptr;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TAPE_HPP
