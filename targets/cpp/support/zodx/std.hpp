// The codecs of std::optional and std::variant, for C++17.

#ifndef ZODX_STD_HPP
#define ZODX_STD_HPP

#include <cstddef>
#include <optional>
#include <variant>

#include "unions.hpp"
#include "wrappers.hpp"

namespace zodx {
namespace codec {

template <class T>
struct Codec<std::optional<T>> : ContainerCodec<std::optional<T>, NullableRule<Plain>, T> {};

template <class... T>
struct Alternatives<std::variant<T...>> {
  using Variant = std::variant<T...>;

  static constexpr std::size_t size = sizeof...(T);

  static std::size_t index(const Variant& variant) { return variant.index(); }

  template <std::size_t I>
  static const auto& get(const Variant& variant) {
    return *std::get_if<I>(&variant);
  }

  template <std::size_t I>
  static auto& emplace(Variant& variant) {
    return variant.template emplace<I>();
  }
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_STD_HPP
