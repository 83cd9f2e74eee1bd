// The types that generated declarations are made of.

#ifndef ZODX_TYPES_HPP
#define ZODX_TYPES_HPP

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace zodx {

/// Generated headers check this, since a program can hold only one copy of the support code.
constexpr int support_version = 1;

using Date = std::chrono::time_point<std::chrono::system_clock, std::chrono::milliseconds>;

using Bytes = std::vector<std::uint8_t>;

/// Stands where no value is valid. It can be neither decoded nor encoded.
struct Never {
  friend bool operator==(Never, Never) { return true; }
  friend bool operator!=(Never, Never) { return false; }
};

/// Any JSON value, as text. Stands for `nlohmann::json` where there are no codecs.
struct RawJson {
  RawJson() : text("null") {}
  explicit RawJson(std::string json) : text(std::move(json)) {}

  friend bool operator==(const RawJson& a, const RawJson& b) { return a.text == b.text; }
  friend bool operator!=(const RawJson& a, const RawJson& b) { return a.text != b.text; }

  std::string text;
};

/// The base of a named string or container. It is a `T`, but a type of its own, so that decoding
/// finds its checks.
template <class T>
struct Named : T {
  using T::T;
  Named() = default;
  Named(const T& value) : T(value) {}
  Named(T&& value) : T(std::move(value)) {}
};

/// As `Named`, for a `T` that cannot be inherited from. It converts to and from a `T`.
template <class T, bool IsClass = std::is_class<T>::value>
struct Wrapped {
  Wrapped() : value() {}
  Wrapped(T given) : value(given) {}

  operator T&() { return value; }
  operator const T&() const { return value; }

  T value;
};

template <class T>
struct Wrapped<T, true> {
  Wrapped() : value() {}
  Wrapped(T given) : value(std::move(given)) {}

  operator T&() { return value; }
  operator const T&() const { return value; }
  T* operator->() { return &value; }
  const T* operator->() const { return &value; }

  // Scalars need none of these, because the built-in operators apply after the conversion.
  friend bool operator==(const Wrapped& a, const Wrapped& b) { return a.value == b.value; }
  friend bool operator!=(const Wrapped& a, const Wrapped& b) { return !(a.value == b.value); }

  T value;
};

}  // namespace zodx

#endif  // ZODX_TYPES_HPP
