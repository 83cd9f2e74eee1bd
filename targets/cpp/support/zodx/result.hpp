// A value, or the error that took its place.

#ifndef ZODX_RESULT_HPP
#define ZODX_RESULT_HPP

#include <memory>
#include <utility>

#include "error.hpp"
#include "exceptions.hpp"

namespace zodx {

template <class T>
class Result {
 public:
  explicit Result(T value) : value_(std::move(value)) {}
  explicit Result(const Error& error) : value_(), error_(new Error(error)) {}

  bool has_value() const noexcept { return !error_; }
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
  const Error& error() const noexcept { return *error_; }

 private:
  void require_value() const {
    if (error_) codec::throw_or_abort(*error_);
  }

  T value_;
  std::shared_ptr<const Error> error_;
};

}  // namespace zodx

#endif  // ZODX_RESULT_HPP
