// Hostile documents, under caps on memory and stack. Built without sanitizers, which need both.

#include <pthread.h>
#include <sys/resource.h>

#include <cstdlib>
#include <new>

#include "checks.hpp"
#include "fast/cpp/schemas.hpp"
#include "old/cpp/schemas.hpp"
#include "plain/cpp/schemas.hpp"

/// How many more allocations succeed. All do while it is negative.
static long allocations_left = -1;

void* operator new(std::size_t size) {
  void* const block = allocations_left == 0 ? nullptr : std::malloc(size);
  if (!block) throw std::bad_alloc();
  if (allocations_left > 0) --allocations_left;
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t) noexcept { std::free(block); }

static const std::string no_memory = "expected enough memory, found too little";
static const std::string no_stack = "expected nesting that fits on the stack, found more";

template <class T>
static std::string outcome(const std::string& text, std::size_t depth = 512) {
  const zodx::Result<T> result = zodx::try_parse<T>(text, zodx::Limits(depth));
  return result ? "decoded" : result.error().what();
}

#define CHECK_ALL(Type, expected, ...)                      \
  CHECK_EQUAL(outcome<plain::Type>(__VA_ARGS__), expected); \
  CHECK_EQUAL(outcome<fast::Type>(__VA_ARGS__), expected);  \
  CHECK_EQUAL(outcome<old::Type>(__VA_ARGS__), expected)

static std::string list_of(const std::string& item, std::size_t count) {
  return "[" + repeat(item + ",", count - 1) + item + "]";
}

/// Lowers the limit on the address space while it lives.
struct MemoryCap {
  explicit MemoryCap(rlim_t megabytes) {
    getrlimit(RLIMIT_AS, &before);
    const rlimit capped = {megabytes << 20, before.rlim_max};
    CHECK(setrlimit(RLIMIT_AS, &capped) == 0);
  }
  ~MemoryCap() { setrlimit(RLIMIT_AS, &before); }

  rlimit before;
};

// Built in full, each of these containers would take over 300 MB.
static void maximum_sizes() {
  const std::size_t count = 200000;
  std::string by_name = "{";
  for (std::size_t i = 0; i < count; ++i) by_name += "\"k" + std::to_string(i) + "\":{},";
  by_name.back() = '}';
  const std::string too_many = ": expected at most 100 items, found ";
  const MemoryCap cap(128);
  CHECK_ALL(Capped, "list" + too_many + "1000000", "{\"list\":" + list_of("{}", 1000000) + "}");
  CHECK_ALL(Capped, "set" + too_many + "more", "{\"set\":" + list_of("{}", count) + "}");
  CHECK_ALL(Capped, "pairs" + too_many + "more", "{\"pairs\":" + list_of("[{},{}]", count) + "}");
  CHECK_ALL(Capped, "named" + too_many + "more", "{\"named\":" + by_name + "}");
  CHECK_ALL(Capped, "decoded", "{\"ints\":" + list_of("1,2", 1000) + "}");
  CHECK_ALL(Capped, "ints: Two (expected at most 2 items, found more)", R"({"ints":[1,2,3,"x"]})");
}

static void memory_that_runs_out() {
  const std::string rows = list_of("{}", 200000);
  const std::string unknown = list_of(list_of("{}", 1000), 1500);
  const std::vector<std::string> escapes(1, std::string(20 << 20, '\1'));
  const MemoryCap cap(128);
  CHECK_ALL(Rows, no_memory, rows);
  // nlohmann needs memory to destroy what has been built.
  CHECK_ALL(Open, no_memory, "{\"any\":" + unknown + "}");
  const zodx::Result<std::string> written = zodx::try_serialize(escapes);
  CHECK_EQUAL(written ? "written" : written.error().what(), no_memory);
  CHECK_ALL(Rows, "decoded", "[{}]");
}

/// Cuts memory off at each allocation in turn, and gives the first error that is about something else.
template <class Attempt>
static std::string with_ever_more_memory(Attempt attempt) {
  for (long allowed = 0;; ++allowed) {
    allocations_left = allowed;
    const auto result = attempt();
    allocations_left = -1;
    if (result || result.error().what() != no_memory) {
      CHECK(allowed > 0);
      return result ? "done" : result.error().what();
    }
    CHECK_EQUAL(result.error().found(), "too little");
  }
}

template <class T>
static void starve() {
  const char* const good = R"({"list":[{"f0":"long enough to allocate"}],"named":{"a":{}}})";
  const T value = zodx::parse<T>(good);
  CHECK_EQUAL(with_ever_more_memory([=] { return zodx::try_parse<T>(good); }), "done");
  CHECK_EQUAL(with_ever_more_memory([&] { return zodx::try_serialize(value); }), "done");
  CHECK_EQUAL(with_ever_more_memory([] { return zodx::try_parse<T>(R"({"set":[1]})"); }),
              "set[0]: expected an object, found 1");
}

static void no_memory_at_all() {
  starve<plain::Capped>();
  starve<fast::Capped>();
  starve<old::Capped>();
}

static void on_stack_of(std::size_t kilobytes, void (*work)()) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kilobytes << 10);
  const auto start = [](void* given) -> void* {
    (*static_cast<void (**)()>(given))();
    return nullptr;
  };
  pthread_t thread;
  CHECK(pthread_create(&thread, &attributes, start, &work) == 0);
  pthread_join(thread, nullptr);
}

static std::string chain(std::size_t depth, const char* key = "next") {
  return repeat("{\"" + std::string(key) + "\":", depth - 1) + "{}" + repeat("}", depth - 1);
}

/// The deepest document that is decoded is also written or refused, and destroyed.
template <class T>
static void descend() {
  for (std::size_t depth = 512; depth > 0; depth -= 8) {
    const zodx::Result<T> result = zodx::try_parse<T>(chain(depth));
    if (!result) {
      CHECK_EQUAL(result.error().what(), no_stack);
      continue;
    }
    const zodx::Result<std::string> written = zodx::try_serialize(*result);
    CHECK(written ? *written == chain(depth) : written.error().what() == no_stack);
    return;
  }
  CHECK(false);
}

static void descend_all() {
  descend<plain::Deep>();
  descend<fast::Deep>();
  descend<old::Deep>();
  descend<plain::Tree>();
  descend<old::Tree>();
}

static void small_stacks() {
  on_stack_of(1024, descend_all);
  on_stack_of(128, descend_all);
  on_stack_of(1024, [] {
    CHECK_ALL(Deep, no_stack, chain(512));
    // A fallback must not hide it.
    CHECK_ALL(Open, no_stack, "{\"caught\":" + chain(500) + "}");
    CHECK_ALL(Open, no_stack, chain(100000, "any"), 100000);
    // A box that was never filled holds an endless value.
    const auto written = zodx::try_serialize(plain::Endless(), zodx::Limits(1000000));
    CHECK_EQUAL(written ? "written" : written.error().what(), no_stack);
  });
}

static void large_stacks() {
  on_stack_of(16384, [] { CHECK_ALL(Deep, "decoded", chain(512)); });
}

static void long_bigints() {
  const auto big = [](const std::string& text) { return "{\"big\":\"" + text + "\"}"; };
  const std::string too_long = "expected an integer of at most 10000 digits, found a string of ";
  CHECK_ALL(Open, "decoded", big("-" + repeat("7", 10000)));
  CHECK_ALL(Open, "big: " + too_long + "10001 characters", big(repeat("0", 10001)));
  const auto written = zodx::try_serialize(zodx::BigInt(repeat("7", 10001)));
  CHECK_EQUAL(written ? "written" : written.error().what(), too_long + "10001 characters");
}

int main() {
  RUN(maximum_sizes);
  RUN(memory_that_runs_out);
  RUN(no_memory_at_all);
  RUN(long_bigints);
  RUN(small_stacks);
  RUN(large_stacks);
}
