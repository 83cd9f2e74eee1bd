// What goes wrong in decoding or encoding.

#ifndef ZODX_ERROR_HPP
#define ZODX_ERROR_HPP

#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "text.hpp"

namespace zodx {

/// One step from a JSON value to a value inside it.
struct PathStep {
  bool is_index;
  std::size_t index;
  std::string key;
};

template <class T>
class Result;

namespace codec {

class Failure;

// In code points.
constexpr std::size_t max_key_length = 100, max_path_length = 400, max_message_length = 1000;

}  // namespace codec

class Error : public std::exception {
 public:
  /// `message` is the schema author's own, if there is one.
  Error(std::vector<PathStep> steps, std::string expected, std::string found,
        const std::string& message = std::string()) {
    for (PathStep& step : steps) step.key = codec::abridge(step.key, codec::max_key_length);
    std::string path = without_middle(join(steps));
    std::string what = "expected " + expected + ", found " + found;
    if (!message.empty()) what = message + " (" + what + ")";
    if (!path.empty()) what = path + ": " + what;
    const std::size_t limit = codec::max_message_length;
    parts_.reset(new Parts{std::move(steps), std::move(path), codec::abridge(expected, limit),
                           codec::abridge(found, limit), codec::abridge(what, limit)});
  }

  Error(const Error&) = default;
  Error& operator=(const Error&) = default;

  /// Where the bad value is, such as `items[2].price`. Empty for the whole document.
  const std::string& path() const noexcept { return parts_->path; }
  const std::vector<PathStep>& steps() const noexcept { return parts_->steps; }
  const std::string& expected() const noexcept { return parts_->expected; }
  const std::string& found() const noexcept { return parts_->found; }

  /// Such as `items[2].price: expected more than 0, found -1`.
  const char* what() const noexcept override {
    return parts_->what.empty() ? "expected enough memory, found too little" : parts_->what.c_str();
  }

 private:
  template <class T>
  friend class Result;
  friend class codec::Failure;

  struct Parts {
    std::vector<PathStep> steps;
    std::string path, expected, found, what;
  };

  /// What a `Result` with a value holds.
  Error() noexcept {}

  /// Allocates nothing: the strings are short enough to be held in place, and have no owner.
  static Error out_of_memory() {
    alignas(Parts) static char storage[sizeof(Parts)];
    static const Parts* const parts = new (storage) Parts{{}, "", "enough memory", "too little", ""};
    Error error;
    error.parts_ = std::shared_ptr<const Parts>(error.parts_, parts);
    return error;
  }

  static std::string without_middle(const std::string& path) {
    const std::size_t length = codec::count_code_points(path), half = codec::max_path_length / 2;
    if (length <= codec::max_path_length) return path;
    return std::string(path.c_str(), codec::skip_code_points(path, half)) + codec::ellipsis() +
           codec::skip_code_points(path, length - half + 1);
  }

  static bool is_identifier(const std::string& key) {
    for (const char c : key) {
      const bool is_letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!is_letter && !codec::is_digit(c) && c != '_' && c != '$') return false;
    }
    return !key.empty() && !codec::is_digit(key[0]);
  }

  static std::string join(const std::vector<PathStep>& steps) {
    std::string path;
    for (const PathStep& step : steps) {
      if (step.is_index) {
        path += '[' + std::to_string(step.index) + ']';
      } else if (is_identifier(step.key)) {
        path += path.empty() ? step.key : '.' + step.key;
      } else {
        path += '[' + codec::quote(step.key) + ']';
      }
    }
    return path;
  }

  // Shared, so that copying the exception cannot throw.
  std::shared_ptr<const Parts> parts_;
};

}  // namespace zodx

#endif  // ZODX_ERROR_HPP
