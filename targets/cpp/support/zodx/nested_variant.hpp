// Lets a boost::variant hold a type that derives from another.

#ifndef ZODX_NESTED_VARIANT_HPP
#define ZODX_NESTED_VARIANT_HPP

#include <boost/variant.hpp>
#include <utility>

namespace zodx {
namespace codec {

/// Boost cannot tell whether to hold such a value or what is in it. Given a variant of that one
/// type, it holds the value.
template <class Union>
boost::variant<Union> nested(Union value) {
  boost::variant<Union> holder;
  boost::get<Union>(holder) = std::move(value);
  return holder;
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_NESTED_VARIANT_HPP
