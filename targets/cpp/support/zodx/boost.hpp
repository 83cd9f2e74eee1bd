// The codecs of boost::optional and boost::variant, for C++11.

#ifndef ZODX_BOOST_HPP
#define ZODX_BOOST_HPP

#include <boost/mpl/at.hpp>
#include <boost/mpl/size.hpp>
#include <boost/optional.hpp>
#include <boost/variant.hpp>
#include <cstddef>
#include <utility>

#include "unions.hpp"
#include "wrappers.hpp"

namespace zodx {
namespace codec {

template <class T>
struct Codec<boost::optional<T>> : ContainerCodec<boost::optional<T>, NullableRule<Plain>, T> {};

/// One visitor serves all alternatives, where `boost::get` would compile one for each.
struct AddressOf : boost::static_visitor<const void*> {
  template <class T>
  const void* operator()(const T& value) const {
    return &value;
  }
};

/// What a variant takes, to hold a default-constructed `T`. See nested_variant.hpp for unions.
template <class T, class = void>
struct Fresh {
  using type = T;
};

template <class T>
struct Fresh<T, decltype(void(std::declval<T>().which()))> {
  using type = boost::variant<T>;
};

template <class... T>
struct Alternatives<boost::variant<T...>> {
  using Variant = boost::variant<T...>;

  template <std::size_t I>
  using At = typename boost::mpl::at_c<typename Variant::types, I>::type;

  static constexpr std::size_t size = boost::mpl::size<typename Variant::types>::value;

  static std::size_t index(const Variant& variant) {
    return static_cast<std::size_t>(variant.which());
  }

  template <std::size_t I>
  static const At<I>& get(const Variant& variant) {
    AddressOf visitor;
    return *static_cast<const At<I>*>(variant.apply_visitor(visitor));
  }

  template <std::size_t I>
  static At<I>& emplace(Variant& variant) {
    variant = Variant(typename Fresh<At<I>>::type());
    return const_cast<At<I>&>(get<I>(variant));
  }
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_BOOST_HPP
