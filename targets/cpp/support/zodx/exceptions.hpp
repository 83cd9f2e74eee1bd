// Lets the support code build with exceptions turned off.

#ifndef ZODX_EXCEPTIONS_HPP
#define ZODX_EXCEPTIONS_HPP

#include <cstdio>
#include <cstdlib>

namespace zodx {
namespace codec {

template <class Exception>
[[noreturn]] void throw_or_abort(const Exception& exception) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw exception;
#else
  std::fprintf(stderr, "%s\n", exception.what());
  std::abort();
#endif
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_EXCEPTIONS_HPP
