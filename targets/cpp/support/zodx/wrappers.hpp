// Rules that add null, a fallback or a box to another rule.

#ifndef ZODX_WRAPPERS_HPP
#define ZODX_WRAPPERS_HPP

#include "box.hpp"
#include "rule.hpp"

namespace zodx {
namespace codec {

/// For `std::optional` and `boost::optional` alike.
template <class Inner>
struct NullableRule {
  template <class Value, class Optional>
  bool read(Context& context, Value value, Optional& out) const {
    return value.kind() == Kind::null || inner.read(context, value, engage(out)) ||
           context.failure.or_null();
  }

  template <class Optional>
  bool write(Writer& writer, const Optional& in) const {
    return in ? inner.write(writer, *in) : writer.null();
  }

  Inner inner;
};

template <class Inner>
NullableRule<Inner> nullable(Inner inner) {
  return {inner};
}

template <class Inner, class Fallback>
struct CatchRule {
  template <class Value, class T>
  bool read(Context& context, Value value, T& out) const {
    if (!inner.read(context, value, out)) out = fallback();
    return true;
  }

  template <class T>
  bool write(Writer& writer, const T& in) const {
    return inner.write(writer, in);
  }

  Inner inner;
  Fallback fallback;
};

template <class Inner, class Fallback>
CatchRule<Inner, Fallback> or_else(Inner inner, Fallback fallback) {
  return {inner, fallback};
}

struct BoxRule {
  template <class Value, class T>
  bool read(Context& context, Value value, Box<T>& out) const {
    return Codec<T>::read(context, value, *out);
  }

  template <class T>
  bool write(Writer& writer, const Box<T>& in) const {
    return Codec<T>::write(writer, *in);
  }
};

template <class T>
struct Codec<Box<T>> : ContainerCodec<Box<T>, BoxRule, T> {};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_WRAPPERS_HPP
