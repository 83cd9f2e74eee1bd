// A program of named groups of checks. It prints a line for each group.

#ifndef CHECKS_HPP
#define CHECKS_HPP

#include <iostream>
#include <string>

inline std::string& failures() {
  static std::string lines;
  return lines;
}

inline void check_equal(const std::string& actual, const std::string& expected, int line) {
  if (actual == expected) return;
  failures() += " [line " + std::to_string(line) + ": " + actual + ", not " + expected + "]";
}

inline std::string repeat(const std::string& text, std::size_t count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

inline void run_group(const char* name, void (*group)()) {
  group();
  std::cout << name << ":" << (failures().empty() ? " ok" : failures()) << std::endl;
  failures().clear();
}

#define CHECK(...) check_equal((__VA_ARGS__) ? "true" : "false", "true", __LINE__)
#define CHECK_EQUAL(actual, expected) check_equal(actual, expected, __LINE__)
#define RUN(group) run_group(#group, group)

#endif  // CHECKS_HPP
