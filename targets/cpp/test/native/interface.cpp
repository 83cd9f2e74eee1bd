// What a program does with generated types. Headers of separate runs stand side by side.

#include <limits>
#include <type_traits>

#include "checks.hpp"
#include "inlined/cpp/schemas.hpp"
#include "inlined2/cpp/schemas.hpp"
#include "old/cpp/schemas.hpp"
#include "plain/cpp/schemas.hpp"
#include "quoting/cpp/schemas.hpp"

using nlohmann::json;

void run_documents();
void run_macros();

template <class T>
static std::string parse_error(const std::string& text) {
  const zodx::Result<T> result = zodx::try_parse<T>(text);
  return result ? "no error" : result.error().what();
}

template <class T>
static std::string write_error(const T& value) {
  const zodx::Result<std::string> result = zodx::try_serialize(value);
  try {
    return json(value).dump();
  } catch (const zodx::Error& error) {
    CHECK(!result && std::string(result.error().what()) == error.what());
    return error.what();
  }
}

static void errors() {
  static_assert(std::is_base_of<std::exception, zodx::Error>::value, "");
  try {
    zodx::parse<plain::Cart>(R"({"items":[{"price":1},{"price":2},{"price":-1.5}]})");
    CHECK(false);
  } catch (const zodx::Error& error) {
    CHECK_EQUAL(error.path(), "items[2].price");
    CHECK_EQUAL(error.expected(), "more than 0");
    CHECK_EQUAL(error.found(), "-1.5");
  }
  const auto cart = parse_error<quoting::Cart>;
  CHECK_EQUAL(cart("{}"), "items: expected a value, found nothing");
  CHECK_EQUAL(cart(R"({"items":[],"role":"veiwer"})"),
              R"(role: expected "owner" or "viewer", found "veiwer")");
  CHECK_EQUAL(cart(R"({"items":[],"nick name":1})"),
              R"(["nick name"]: expected a string or null, found 1)");
  CHECK_EQUAL(cart(R"({"items":[],"nick name":"a"})"),
              R"(["nick name"]: Too short (expected at least 2 characters, found "a"))");
  CHECK_EQUAL(cart(R"({"items":[],"x":1})"), R"(expected no other keys, found the key "x")");
}

static void secrets() {
  const auto login = [](const std::string& key, const char* text) {
    const std::string error = parse_error<plain::Login>("{\"" + key + "\":\"" + text + "\"}");
    return error.substr(error.rfind("found ") + 6);
  };
  for (const char* key : {"password", "role", "big", "at", "count", "either"}) {
    CHECK_EQUAL(login(key, "hunter\xF0\x9F\x94\x91"), "a string of 7 characters");
  }
  CHECK_EQUAL(login("password", "   hunter2      "), "a string of 7 characters");
  CHECK_EQUAL(login("big", "-123"), "a string of 4 characters");
  CHECK_EQUAL(login("hunter2", ""), "a key of 7 characters");
  CHECK_EQUAL(parse_error<plain::Login>(R"({"at":"1970-01-01T00:00:00Z"})"),
              R"(at: expected at least "1970-01-01T00:00:00.001Z", found a string of 20 characters)");
  CHECK_EQUAL(parse_error<std::vector<quoting::Role>>("[\"" + repeat("x", 61) + "\"]"),
              R"([0]: expected "owner" or "viewer", found ")" + repeat("x", 60) + "\"...");
  try {
    json("hunter2").get<plain::Role>();
    CHECK(false);
  } catch (const zodx::Error& error) {
    CHECK_EQUAL(error.found(), "a string of 7 characters");
  }
}

static void long_errors() {
  const std::string letter = "\xC3\xA9", dots = "\xE2\x80\xA6";
  const std::string text = repeat("{\"" + repeat(letter, 5000) + "\":", 20) + "1" + repeat("}", 20);
  const zodx::Error error = zodx::try_parse<plain::Folder>(text).error();
  CHECK(error.steps().size() == 20);
  CHECK_EQUAL(error.steps()[0].key, repeat(letter, 99) + dots);
  CHECK(zodx::codec::count_code_points(error.path()) == 400);
  CHECK_EQUAL(error.what(), error.path() + ": expected an object, found 1");
  CHECK_EQUAL(parse_error<plain::Wordy>("0"), repeat("!", 999) + dots);
}

static void results() {
  const auto good = zodx::try_parse<plain::Tags>(R"(["long enough to be on the heap"])");
  const auto bad = zodx::try_parse<plain::Tags>("[]");
  auto result = good;
  for (const auto* next : {&good, &bad, &bad, &good}) {
    result = *next;
    CHECK(*next ? *result == **next : !result && result.error().found() == "0");
  }
}

static void nlohmann_conventions() {
  plain::Cart cart = json::parse(R"({"items":[{"price":1}],"limit":5})").get<plain::Cart>();
  const plain::Cart before = cart;
  try {
    from_json(json::parse(R"({"items":[{"price":2},{}]})"), cart);
    CHECK(false);
  } catch (const zodx::Error&) {
    CHECK(cart == before);
  }
  nlohmann::ordered_json ordered = cart;
  CHECK_EQUAL(ordered.dump(), R"({"items":[{"price":1}],"role":"viewer","limit":5})");
  CHECK(ordered.get<plain::Cart>() == cart);
  CHECK_EQUAL(json(std::vector<plain::Role>{plain::Role::Owner}).dump(), R"(["owner"])");
  CHECK_EQUAL(json(json("x").get<plain::Open>()).dump(), R"("x")");
}

static void named_values() {
  CHECK_EQUAL(parse_error<plain::Port>("0"), "expected at least 1, found 0");
  CHECK_EQUAL(parse_error<plain::Tags>("[]"), "expected at least 1 item, found 0");
  CHECK_EQUAL(parse_error<std::vector<plain::Port>>("[1,1.5]"),
              "[1]: expected an integer, found 1.5");
  CHECK_EQUAL(parse_error<plain::ShortId>(R"("abc")"),
              R"(expected at most 2 characters, found a string of 3 characters)");
  CHECK_EQUAL(parse_error<plain::LongId>(R"("abc")"), "no error");
  plain::Port port = 80;
  port = port + 1;
  CHECK(port == 81);
  const plain::Tags tags{"a", "b"};
  CHECK(tags.size() == 2 && tags == std::vector<std::string>{"a", "b"});
}

static void unencodable_values() {
  plain::Cart cart;
  cart.items.push_back({std::numeric_limits<double>::quiet_NaN()});
  CHECK_EQUAL(write_error(cart), "items[0].price: expected a finite number, found NaN");
  CHECK_EQUAL(write_error(plain::Tags{"fine", "long enough \xED\xA0\x80"}),
              "[1]: expected valid UTF-8, found other bytes");
  CHECK_EQUAL(write_error(static_cast<plain::Role>(7)), R"(expected "owner" or "viewer", found 7)");
  plain::Note note;
  note.any = json{{"a", std::numeric_limits<double>::infinity()}};
  CHECK_EQUAL(write_error(note), "any.a: expected a finite number, found Infinity");
  plain::Loose loose;
  loose.extra["id"] = 1;
  CHECK_EQUAL(write_error(loose), R"(expected extra keys that no field has, found the key "id")");
  CHECK_EQUAL(write_error(plain::Retry()), "expected at most 512 levels of nesting, found more");
}

static void default_values() {
  CHECK_EQUAL(zodx::serialize(plain::Cart()), R"({"items":[],"role":"viewer","limit":-1})");
  const char* const tree = R"({"name":"","kids":[{"name":"leaf","kids":[]}]})";
  CHECK_EQUAL(zodx::serialize(plain::Tree()), tree);
  CHECK_EQUAL(zodx::serialize(old::Tree()), tree);
  CHECK_EQUAL(zodx::serialize(old::Cart()),
              R"({"items":[],"role":"viewer","nick name":null,"limit":-1})");
}

static void deep_copies() {
  const auto first = zodx::parse<old::Link>(R"({"value":1,"next":{"value":2,"next":null}})");
  old::Link second = first;
  (*second.get_next())->set_value(3);
  CHECK((*first.get_next())->get_value() == 2 && first != second);

  auto link = zodx::parse<plain::Link>(zodx::serialize(second));
  plain::Link copy = link;
  (*copy.next)->value = 4;
  CHECK((*link.next)->value == 3);
  link.next = std::move((*link.next)->next);
  CHECK(!link.next);

  auto chain = zodx::parse<plain::Chain>(R"({"next":{"next":{"next":null}}})");
  chain.next = (*chain.next)->next;
  chain.next = std::move((*chain.next)->next);
  CHECK(chain.next.is_null());
}

static void variants() {
  plain::LongId id = 5;
  CHECK(std::visit([](const auto& held) { return zodx::serialize(held); }, id) == "5");

  old::LongId inner = std::string("abc");
  old::LongId same(inner);
  old::Outer outer = same;
  CHECK(boost::get<old::LongId>(outer) == inner);
  CHECK(zodx::parse<old::Outer>(R"("abc")") == outer);
  CHECK(zodx::parse<old::Wide>(R"({"kind":21})").which() == 21);
}

static void names() {
  const inlined::Renamed renamed{1, 2};
  CHECK(renamed.userId == 1 && renamed.identifier == 2);
  CHECK_EQUAL(zodx::serialize(renamed), R"({"userId":1,"id":2})");
  CHECK_EQUAL(parse_error<inlined::Mail>(R"("a")"),
              "expected a valid email, found a string of 1 character");
  CHECK_EQUAL(parse_error<inlined::Contact>(R"("a@example.com")"), "no error");
}

int main() {
  RUN(errors);
  RUN(secrets);
  RUN(long_errors);
  RUN(results);
  RUN(nlohmann_conventions);
  RUN(named_values);
  RUN(unencodable_values);
  RUN(default_values);
  RUN(deep_copies);
  RUN(variants);
  RUN(names);
  run_macros();
  run_documents();
}
