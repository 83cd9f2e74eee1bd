// Lets the support code build with exceptions turned off.

#ifndef ZODX_EXCEPTIONS_HPP
#define ZODX_EXCEPTIONS_HPP

#include <cstdio>
#include <cstdlib>

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define ZODX_HAS_EXCEPTIONS
#endif

namespace zodx {
namespace codec {

template <class Exception>
[[noreturn]] void throw_or_abort(const Exception& exception) {
#ifdef ZODX_HAS_EXCEPTIONS
  throw exception;
#else
  std::fprintf(stderr, "%s\n", exception.what());
  std::abort();
#endif
}

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_EXCEPTIONS_HPP
