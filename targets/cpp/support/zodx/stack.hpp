// Stops recursion before it overflows the stack. A depth limit alone cannot, since the size of a
// level depends on the schema and on the compiler's flags.

#ifndef ZODX_STACK_HPP
#define ZODX_STACK_HPP

#include <cstddef>
#include <cstdint>

#include "hints.hpp"

#if defined(_WIN64) && (!defined(_WIN32_WINNT) || _WIN32_WINNT >= 0x0602)
#define ZODX_STACK_WINDOWS
// As <windows.h> declares it, without that header's macros.
extern "C" __declspec(dllimport) void __stdcall GetCurrentThreadStackLimits(unsigned long long*,
                                                                            unsigned long long*);
#elif defined(__GLIBC__) && defined(_GNU_SOURCE) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234
// An older glibc would need -pthread.
#define ZODX_STACK_GLIBC
#include <pthread.h>
#elif defined(__APPLE__)
#include <pthread.h>
#endif

namespace zodx {
namespace codec {

struct StackBounds {
  std::uintptr_t low, high;
};

/// Those of the calling thread, or zeros where the system does not tell.
inline StackBounds stack_bounds() {
#if defined(ZODX_STACK_WINDOWS)
  unsigned long long low = 0, high = 0;
  GetCurrentThreadStackLimits(&low, &high);
  return {low, high};
#elif defined(ZODX_STACK_GLIBC)
  // For the main thread, glibc reads a file.
  static thread_local StackBounds known = {0, 0};
  pthread_attr_t attributes;
  if (known.high != 0 || pthread_getattr_np(pthread_self(), &attributes) != 0) return known;
  void* low = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &low, &size);
  pthread_attr_destroy(&attributes);
  known.low = reinterpret_cast<std::uintptr_t>(low);
  known.high = known.low + size;
  return known;
#elif defined(__APPLE__)
  const auto high = reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self()));
  return {high - pthread_get_stacksize_np(pthread_self()), high};
#else
  return {0, 0};
#endif
}

/// Allows two thirds of the stack that is left where it is made. The rest is for the last level,
/// for the error, and for destroying what was built.
class StackGuard {
 public:
  explicit StackGuard(std::size_t max_depth)
      : max_depth_(max_depth), start_(position()), floor_(below_start(16 << 10)) {}

  /// Once false, it stays so.
  ZODX_INLINE bool has_room() { return position() > floor_ || measure(); }

  bool is_exhausted() const { return floor_ == UINTPTR_MAX; }

 private:
  ZODX_INLINE static std::uintptr_t position() {
#if defined(__GNUC__)
    // AddressSanitizer may keep variables elsewhere.
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#else
    const volatile char here = 0;
    return reinterpret_cast<std::uintptr_t>(&here);
#endif
  }

  std::uintptr_t below_start(std::uintptr_t size) const {
    return size < start_ ? start_ - size : 0;
  }

  /// Most documents never get this deep, and so never ask the system.
  ZODX_COLD bool measure() {
    if (is_exhausted()) return false;
    floor_ = below_start(room() / 3 * 2);
    if (position() > floor_) return true;
    floor_ = UINTPTR_MAX;
    return false;
  }

  std::uintptr_t room() const {
    const StackBounds bounds = stack_bounds();
    if (bounds.low < start_ && start_ <= bounds.high) return start_ - bounds.low;
    // A fiber, or another system: 1 MB, and more for a program that has raised the depth limit.
    const std::size_t megabytes = max_depth_ / 512;
    return std::uintptr_t(megabytes < 1 ? 1 : megabytes < 1024 ? megabytes : 1024) << 20;
  }

  std::size_t max_depth_;
  std::uintptr_t start_;
  std::uintptr_t floor_;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_STACK_HPP
