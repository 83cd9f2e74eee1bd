// Answers each order on standard input with a quote, or with the reason why it is not an order.
#include <chrono>
#include <cstdint>
#include <iostream>
#include <string>

#include "messages.hpp"

namespace {

shop::Quote price(const shop::Order& order) {
  shop::Quote quote;
  quote.cents = 0;
  for (const shop::Item& item : order.items) {
    quote.cents += std::int64_t{item.cents} * item.quantity;
  }
  quote.expires = order.placed + std::chrono::hours(24);
  return quote;
}

shop::Reply answer(const std::string& line) {
  try {
    return price(zodx::parse<shop::Order>(line));
  } catch (const zodx::Error& error) {
    shop::Refusal refusal;
    refusal.reason = error.what();
    return refusal;
  }
}

}  // namespace

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::cout << zodx::serialize(answer(line)) << std::endl;
  }
}
