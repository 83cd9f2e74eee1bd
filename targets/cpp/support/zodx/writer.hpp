// Where encoders send values.

#ifndef ZODX_WRITER_HPP
#define ZODX_WRITER_HPP

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "failure.hpp"
#include "stack.hpp"

namespace zodx {
namespace codec {

/// Its members return false for what JSON cannot hold, and say why in `failure`.
class Writer {
 public:
  explicit Writer(std::size_t max_depth) : max_depth_(max_depth), stack_(max_depth) {}
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;
  virtual ~Writer() = default;

  virtual bool null() = 0;
  virtual bool boolean(bool value) = 0;
  virtual bool integer(std::int64_t value) = 0;
  virtual bool natural(std::uint64_t value) = 0;
  virtual bool string(Text value) = 0;
  virtual bool key(Text name) = 0;

  // Strings in JSON, but not in JavaScript, which matters to sets and maps.
  virtual bool bigint(Text digits) { return string(digits); }
  virtual bool opaque(Text date_or_bytes) { return string(date_or_bytes); }

  bool number(double value) {
    if (!std::isfinite(value)) return failure.not_finite(value);
    return is_safe_integer(value) ? integer(static_cast<std::int64_t>(value)) : real(value);
  }

  /// `kind` is an array or an object.
  bool open(Kind kind) {
    if (depth_ == max_depth_) return failure.too_deep(max_depth_);
    if (!stack_.has_room()) return failure.out_of_stack();
    ++depth_;
    begin(kind);
    return true;
  }

  bool close(Kind kind) {
    --depth_;
    end(kind);
    return true;
  }

  Failure failure;
  /// A stack of the declared keys of the objects that are being written.
  std::vector<Text> declared_keys;

 private:
  virtual bool real(double value) = 0;
  virtual void begin(Kind kind) = 0;
  virtual void end(Kind kind) = 0;

  std::size_t max_depth_;
  StackGuard stack_;
  std::size_t depth_ = 0;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_WRITER_HPP
