// A pointer with value semantics, for types that contain themselves.

#ifndef ZODX_BOX_HPP
#define ZODX_BOX_HPP

#include <type_traits>
#include <utility>

namespace zodx {

/// Holds a `T` on the heap. Copies are deep, and there is no null: a box that was never filled, or
/// was moved from, holds a default-constructed `T`.
template <class T>
class Box {
 public:
  Box() noexcept {}

  // Taking a plain `T` would make overload resolution need `T` before it is complete.
  template <class U, class = typename std::enable_if<
                         std::is_same<typename std::decay<U>::type, T>::value>::type>
  Box(U&& value) : value_(new T(std::forward<U>(value))) {}

  Box(const Box& other) : value_(other.value_ ? new T(*other) : nullptr) {}
  Box(Box&& other) noexcept : value_(other.value_) { other.value_ = nullptr; }
  ~Box() { delete value_; }

  Box& operator=(const Box& other) { return *this = Box(other); }

  // `other` may be owned by the value that is being replaced.
  Box& operator=(Box&& other) noexcept {
    Box taken(std::move(other));
    std::swap(value_, taken.value_);
    return *this;
  }

  T& operator*() { return *(value_ ? value_ : value_ = new T()); }
  const T& operator*() const { return value_ ? *value_ : unfilled(); }
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }

  friend bool operator==(const Box& a, const Box& b) { return a.value_ == b.value_ || *a == *b; }
  friend bool operator!=(const Box& a, const Box& b) { return !(a == b); }

 private:
  static const T& unfilled() {
    // Never destroyed, since the destructors of other statics may read it.
    static const T* const value = new T();
    return *value;
  }

  T* value_ = nullptr;
};

}  // namespace zodx

#endif  // ZODX_BOX_HPP
