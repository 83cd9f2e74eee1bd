// Bad and awkward documents, through both parsers.

#include "checks.hpp"
#include "fast/cpp/schemas.hpp"
#include "plain/cpp/schemas.hpp"

template <class T>
static std::string outcome(const std::string& text, zodx::Limits limits) {
  const zodx::Result<T> result = zodx::try_parse<T>(text, limits);
  return result ? zodx::serialize(*result, limits) : result.error().what();
}

/// The document written back, or the error. Both parsers must give the same.
template <class Plain, class Fast>
static std::string by_both(const std::string& text, std::size_t depth = 512) {
  const std::string expected = outcome<Plain>(text, zodx::Limits(depth));
  CHECK_EQUAL(outcome<Fast>(text, zodx::Limits(depth)), expected);
  return expected;
}

static const auto note = by_both<plain::Note, fast::Note>;
static const auto retry = by_both<plain::Retry, fast::Retry>;

static bool is_malformed(const std::string& text) {
  return note(text, 512).rfind("expected JSON text, found ", 0) == 0;
}

static void malformed_text() {
  for (const char* text :
       {"", " ", "{", R"({"n":1)", R"({"n":1} x)", R"({"n":01})", "{'n':1}", "{\"any\":\"\xFF\"}",
        "{\"dropped\":\"\xC0\x80\"}", "\xEF\xBB\xBF", "\xEF\xBB\xBF\xEF\xBB\xBF{}",
        R"({"any":"\ud800"})", R"({"any":"\udc00"})", R"({"dropped":tru})", "{\"any\":\"\n\"}"}) {
    CHECK_EQUAL(is_malformed(text) ? "refused" : text, "refused");
  }
  CHECK(is_malformed(std::string("{}\0junk", 7)));
  CHECK(!zodx::try_parse<fast::Note>({nullptr, 0}));
  CHECK_EQUAL(note("\xEF\xBB\xBF{\"n\":1}", 512), R"({"n":1})");
}

static void syntax_errors() {
  const std::string at = "expected JSON text, found an error at byte ";
  CHECK_EQUAL(note("", 512),
              at + "1: unexpected end of input; expected '[', '{', or a literal");
  CHECK_EQUAL(note("\"hunter2", 512), at + "9: invalid string: missing closing quote");
  CHECK_EQUAL(note("\"hunter2\t\"", 512),
              at + "9: invalid string: a control character must be escaped");
  CHECK_EQUAL(note("1 \"a - hunter2\"", 512),
              at + "15: unexpected string literal; expected end of input");
}

static void extreme_numbers() {
  CHECK_EQUAL(note(R"({"any":[0,{"a":[],"b":1e400}]})", 512),
              "any[1].b: expected a finite number, found one that is too large");
  CHECK_EQUAL(note(R"({"n":1e-400})", 512), R"({"n":0})");
  CHECK_EQUAL(note("\xEF\xBB\xBF{\"n\":100000000000000000000}", 512), R"({"n":1e+20})");
  CHECK_EQUAL(note(R"({"any":[18446744073709551615,-9223372036854775808]})", 512),
              R"({"any":[18446744073709551615,-9223372036854775808]})");
}

// simdjson reads such a document only after nlohmann has rewritten it.
static void integers_beyond_64_bits() {
  CHECK_EQUAL(note(R"({"counts":{"z":"first","a":"second"},"n":100000000000000000000})", 512),
              R"(counts.z: expected an integer, found a string of 5 characters)");
  CHECK_EQUAL(note(R"({"any":[null,true,"\u0000é",{},[],-1,0.5,100000000000000000000]})", 512),
              R"({"any":[null,true,"\u0000é",{},[],-1,0.5,1e+20]})");
}

static void repeated_keys() {
  CHECK_EQUAL(note(R"({"n":"bad","n":2,"any":{"a":1,"a":2}})", 512), R"({"n":2,"any":{"a":2}})");
  CHECK_EQUAL(note(R"({"n":2,"n":true})", 512), "n: expected a number, found true");
  const std::string many = repeat(R"("a":"bad",)", 100000);
  CHECK_EQUAL(note(R"({"counts":{)" + many + R"("a":1}})", 512), R"({"counts":{"a":1}})");
}

static std::string nest(const char* key, std::size_t depth, const char* core = "") {
  return "{\"" + std::string(key) + "\":" + repeat("[", depth - 1) + core + repeat("]", depth - 1) +
         "}";
}

static void depth_limit() {
  const std::string too_deep = "expected at most 512 levels of nesting, found more";
  for (const char* core : {"", "1"}) {
    CHECK_EQUAL(note(nest("any", 512, core), 512), nest("any", 512, core));
    CHECK_EQUAL(note(nest("any", 513, core), 512), too_deep);
    CHECK_EQUAL(note(nest("dropped", 513, core), 512), too_deep);
    CHECK_EQUAL(note(nest("any", 1500, core), 1500), nest("any", 1500, core));
    CHECK_EQUAL(note(nest("any", 3, core), 2), "expected at most 2 levels of nesting, found more");
  }
  CHECK_EQUAL(note(nest("any", 100000), 512), too_deep);
  CHECK_EQUAL(note(nest("dropped", 100000), 512), too_deep);
  CHECK_EQUAL(note("{}", static_cast<std::size_t>(-1)), "{}");
  CHECK_EQUAL(note("{}", 0), "expected at most 0 levels of nesting, found more");
  try {
    nlohmann::json::parse(nest("any", 100000)).get<plain::Note>();
    CHECK(false);
  } catch (const zodx::Error& error) {
    CHECK_EQUAL(error.what(), too_deep);
  }
}

// Each level's first member reads everything below it before it fails, so plain backtracking
// would take 2^200 steps.
static void recursive_unions() {
  const auto chain = [](const char* core) {
    return repeat(R"({"next":)", 200) + core + repeat(R"(,"b":true})", 200);
  };
  CHECK_EQUAL(retry(chain("7"), 512), chain("7"));
  CHECK_EQUAL(retry(chain("7.5"), 512), "expected RetryA, RetryB or an integer, found an object");

  // The second member skips the items that the first has judged, and must still count two.
  const std::string pair = R"({"group":[{"group":[1,2],"a":1},{"group":[3,4],"a":2}],"b":3})";
  CHECK_EQUAL(outcome<plain::Nest>(pair, zodx::Limits()), pair);
}

static void decoding_as_a_thread_ends() { CHECK_EQUAL(note(R"({"n":1})", 512), R"({"n":1})"); }

static void decoding_as_the_program_ends() {
  CHECK_EQUAL(outcome<plain::Word>(R"("word")", zodx::Limits()), R"("word")");
}

// These are made before the buffers and tables that decoding keeps, and so destroyed after them.

struct AtThreadEnd {
  ~AtThreadEnd() { RUN(decoding_as_a_thread_ends); }
};

struct AtProgramEnd {
  AtProgramEnd() { failures(); }
  ~AtProgramEnd() { RUN(decoding_as_the_program_ends); }
};

void run_documents() {
  static thread_local AtThreadEnd at_thread_end;
  static AtProgramEnd at_program_end;
  decoding_as_the_program_ends();
  RUN(malformed_text);
  RUN(syntax_errors);
  RUN(extreme_numbers);
  RUN(integers_beyond_64_bits);
  RUN(repeated_keys);
  RUN(depth_limit);
  RUN(recursive_unions);
}
