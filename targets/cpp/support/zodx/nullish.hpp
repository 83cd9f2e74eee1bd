// The type of a field that may be absent or null.

#ifndef ZODX_NULLISH_HPP
#define ZODX_NULLISH_HPP

#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include "exceptions.hpp"

namespace zodx {

/// Absent, null, or a `T`. It starts absent; assign `nullptr` to make it null.
template <class T>
class Nullish {
 public:
  Nullish() : state_(State::absent), value_() {}
  Nullish(std::nullptr_t) : state_(State::null), value_() {}

  template <class U = T, class Given = typename std::decay<U>::type,
            class = typename std::enable_if<!std::is_same<Given, Nullish>::value &&
                                            !std::is_same<Given, std::nullptr_t>::value>::type,
            class = typename std::enable_if<std::is_convertible<U, T>::value>::type>
  Nullish(U&& value) : state_(State::present), value_(std::forward<U>(value)) {}

  bool is_absent() const noexcept { return state_ == State::absent; }
  bool is_null() const noexcept { return state_ == State::null; }
  bool has_value() const noexcept { return state_ == State::present; }
  explicit operator bool() const noexcept { return has_value(); }

  T& operator*() { return value_; }
  const T& operator*() const { return value_; }
  T* operator->() { return &value_; }
  const T* operator->() const { return &value_; }

  /// Throws `std::logic_error` when absent or null.
  T& value() {
    require_value();
    return value_;
  }
  const T& value() const {
    require_value();
    return value_;
  }
  T value_or(T fallback) const { return has_value() ? value_ : fallback; }

  /// Holds a default-constructed `T` from now on.
  T& emplace() {
    value_ = T();
    state_ = State::present;
    return value_;
  }

  /// Makes it absent.
  void reset() { *this = Nullish(); }

  friend bool operator==(const Nullish& a, const Nullish& b) {
    return a.state_ == b.state_ && (!a.has_value() || a.value_ == b.value_);
  }
  friend bool operator!=(const Nullish& a, const Nullish& b) { return !(a == b); }

 private:
  enum class State : unsigned char { absent, null, present };

  void require_value() const {
    if (!has_value()) codec::throw_or_abort(std::logic_error("zodx::Nullish holds no value"));
  }

  // First, because assigning the value may free the source: `link.next = (*link.next)->next`.
  State state_;
  T value_;
};

}  // namespace zodx

#endif  // ZODX_NULLISH_HPP
