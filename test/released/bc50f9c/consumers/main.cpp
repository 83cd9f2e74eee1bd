#include <iostream>

#include "../generated/cpp/api.hpp"
#include "../generated/cpp/order.hpp"

static void describe(const shop::Order& order) {
  const shop::OrderShipping& address = order.billing ? *order.billing : order.shipping;
  const shop::OrderLines& line = order.lines.at(0);
  const shop::Sku& sku = line.sku;
  const std::uint32_t& quantity = line.quantity;
  const std::int64_t& serial = order.serial;
  const bool known = order.status == shop::OrderStatus::Open &&
                     line.price.currency == shop::Currency::Eur && order.coupon.is_null();
  std::cout << serial << " " << address.city << " " << std::string(sku) << " " << quantity << " "
            << std::get<shop::Card>(order.payment).last4 << " " << std::boolalpha << known << "\n";
}

int main(int, char** arguments) {
  const auto order = zodx::parse<shop::Order>(arguments[1]);
  describe(order);
  std::cout << zodx::serialize(order) << "\n";

  const auto refused = zodx::try_parse<shop::Order>(arguments[2]);
  const char* separator = "";
  for (const zodx::PathStep& step : refused.error().steps()) {
    std::cout << separator << (step.is_index ? std::to_string(step.index) : step.key);
    separator = "/";
  }

  const auto products = zodx::parse<shop::API::ProductPage>(R"({"items":[{"title":"Tea"}]})");
  const shop::CATALOG::Product& product = products.items.at(0);
  const auto prices = nlohmann::json::parse(R"({"items":[{"cents":5,"currency":"USD"}]})")
                          .get<shop::API::Page<shop::Money>>();
  const auto category =
      zodx::parse<shop::Category>(R"({"name":"a","children":[{"name":"b","children":[]}]})");
  std::cout << "\n"
            << product.title << " " << prices.items.at(0).cents << " "
            << category.children.at(0).name << "\n";
}
