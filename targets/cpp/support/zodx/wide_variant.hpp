// A boost::variant of more than the 20 types that it takes directly.

#ifndef ZODX_WIDE_VARIANT_HPP
#define ZODX_WIDE_VARIANT_HPP

#include <boost/mpl/list.hpp>
#include <boost/mpl/push_front.hpp>
#include <boost/variant.hpp>

namespace zodx {

namespace codec {

template <class... T>
struct TypeList {
  using type = boost::mpl::list0<>::type;
};

template <class First, class... Rest>
struct TypeList<First, Rest...> {
  using type = typename boost::mpl::push_front<typename TypeList<Rest...>::type, First>::type;
};

}  // namespace codec

template <class... T>
using WideVariant = typename boost::make_variant_over<typename codec::TypeList<T...>::type>::type;

}  // namespace zodx

#endif  // ZODX_WIDE_VARIANT_HPP
