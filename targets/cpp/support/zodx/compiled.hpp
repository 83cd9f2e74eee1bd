// Lets a .cpp file compile a codec once, for every file that uses it.

#ifndef ZODX_COMPILED_HPP
#define ZODX_COMPILED_HPP

#include "rule.hpp"

namespace zodx {
namespace codec {

/// The members that are not templates are defined outside the class, where `extern template`
/// keeps other files from compiling them.
template <class Base>
struct Compiled {
  using Generated = typename Base::Generated;
  using Parser = typename Base::Parser;

  static bool read(Context& context, TapeValue value, Generated& out);
  static bool read_parsed(Context& context, typename Parser::Value value, Generated& out);
  static bool write(Writer& writer, const Generated& in);

  template <class Value>
  static bool read(Context& context, Value value, Generated& out) {
    return read_parsed(context, value, out);
  }
};

template <class Base>
bool Compiled<Base>::read(Context& context, TapeValue value, Generated& out) {
  return Base::read(context, value, out);
}

template <class Base>
bool Compiled<Base>::read_parsed(Context& context, typename Parser::Value value, Generated& out) {
  return Base::read(context, value, out);
}

template <class Base>
bool Compiled<Base>::write(Writer& writer, const Generated& in) {
  return Base::write(writer, in);
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_COMPILED_HPP
