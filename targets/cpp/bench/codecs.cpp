// Prints the CPU seconds that each way of reading and writing the given document takes.

#include <algorithm>
#include <ctime>
#include <fstream>
#include <functional>
#include <iostream>
#include <sstream>

#include "by_nlohmann/cpp/orders.hpp"
#include "by_simdjson/cpp/orders.hpp"

using nlohmann::json;

struct Contender {
  const char* name;
  std::function<std::size_t()> run;
  double best = 1e9;
};

static double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

int main(int, char** arguments) {
  std::stringstream file;
  file << std::ifstream(arguments[1]).rdbuf();
  const std::string text = file.str();
  const auto orders = zodx::parse<by_nlohmann::Orders>(text);
  if (json::parse(zodx::serialize(orders)) != json::parse(text) ||
      zodx::serialize(zodx::parse<by_simdjson::Orders>(text)) != zodx::serialize(orders)) {
    std::cerr << "The round trip changed the document.\n";
    return 1;
  }

  // Each includes freeing what it made.
  Contender contenders[] = {
      {"bare", [&] { return json::parse(text).size(); }},
      {"nlohmann", [&] { return zodx::parse<by_nlohmann::Orders>(text).size(); }},
      {"simdjson", [&] { return zodx::parse<by_simdjson::Orders>(text).size(); }},
      {"tree", [&] { return json::parse(text).get<by_nlohmann::Orders>().size(); }},
      {"dump", [&] { return json(orders).dump().size(); }},
      {"serialize", [&] { return zodx::serialize(orders).size(); }},
  };
  const std::size_t repeats = std::max<std::size_t>(1, 2000000 / text.size());
  std::size_t total = 0;
  for (int round = 0; round < 9; ++round) {
    for (Contender& contender : contenders) {
      // The allocator tidies up after the previous contender during this run.
      total += contender.run();
      const double start = cpu_seconds();
      for (std::size_t i = 0; i < repeats; ++i) total += contender.run();
      contender.best = std::min(contender.best, (cpu_seconds() - start) / repeats);
    }
  }
  json seconds;
  for (const Contender& contender : contenders) seconds[contender.name] = contender.best;
  std::cout << seconds << '\n';
  return total == 0;
}
