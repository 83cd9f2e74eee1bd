// A value, or the error that took its place.

#ifndef ZODX_RESULT_HPP
#define ZODX_RESULT_HPP

#include <new>
#include <type_traits>
#include <utility>

#include "error.hpp"
#include "exceptions.hpp"

namespace zodx {

template <class T>
class Result {
 public:
  explicit Result(T value) : value_(std::move(value)) {}
  explicit Result(const Error& error) noexcept : error_(error) {}

  Result(const Result& other) : error_(other.error_) {
    if (has_value()) construct(other.value_);
  }
  Result(Result&& other) noexcept(std::is_nothrow_move_constructible<T>::value)
      : error_(other.error_) {
    if (has_value()) construct(std::move(other.value_));
  }
  ~Result() {
    if (has_value()) value_.~T();
  }

  Result& operator=(Result other) {
    if (!other.has_value()) {
      if (has_value()) value_.~T();
    } else if (has_value()) {
      value_ = std::move(other.value_);
    } else {
      construct(std::move(other.value_));
    }
    error_ = other.error_;
    return *this;
  }

  bool has_value() const noexcept { return !error_.parts_; }
  explicit operator bool() const noexcept { return has_value(); }

  /// These throw the error, if there is one.
  T& value() & {
    require_value();
    return value_;
  }
  const T& value() const& {
    require_value();
    return value_;
  }
  T value() && {
    require_value();
    return std::move(value_);
  }
  T& operator*() & { return value(); }
  const T& operator*() const& { return value(); }
  T operator*() && { return std::move(*this).value(); }
  T* operator->() { return &value(); }
  const T* operator->() const { return &value(); }

  /// Only when there is no value.
  const Error& error() const noexcept { return error_; }

 private:
  void require_value() const {
    if (!has_value()) codec::throw_or_abort(error_);
  }

  template <class Given>
  void construct(Given&& value) {
    ::new (static_cast<void*>(&value_)) T(std::forward<Given>(value));
  }

  // Not constructed beside an error, since a type's defaults may need memory.
  union {
    T value_;
  };
  Error error_;
};

}  // namespace zodx

#endif  // ZODX_RESULT_HPP
