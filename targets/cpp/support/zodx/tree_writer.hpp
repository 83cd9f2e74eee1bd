// Builds a nlohmann value.

#ifndef ZODX_TREE_WRITER_HPP
#define ZODX_TREE_WRITER_HPP

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "writer.hpp"

namespace zodx {
namespace codec {

template <class Json>
class TreeWriter final : public Writer {
 public:
  using Writer::Writer;

  Json finish() { return std::move(root_); }

  bool null() override { return put(nullptr); }
  bool boolean(bool value) override { return put(value); }
  bool integer(std::int64_t value) override { return put(value); }
  bool natural(std::uint64_t value) override { return put(value); }

  bool string(Text value) override {
    return is_utf8(value) ? put(value.copy()) : failure.not_utf8();
  }

  bool key(Text name) override {
    key_ = name.copy();
    return is_utf8(name) || failure.not_utf8();
  }

 private:
  bool real(double value) override { return put(value); }
  void end(Kind) override { open_.pop_back(); }

  void begin(Kind kind) override {
    Json& container = place();
    container = Json(kind == Kind::array ? Json::value_t::array : Json::value_t::object);
    open_.push_back(&container);
  }

  bool put(Json value) {
    place() = std::move(value);
    return true;
  }

  /// Makes room for the next value, which is null until it is assigned.
  Json& place() {
    if (open_.empty()) return root_;
    Json& container = *open_.back();
    return container.is_object() ? container[std::move(key_)] : container[container.size()];
  }

  Json root_;
  std::vector<Json*> open_;
  std::string key_;
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_TREE_WRITER_HPP
