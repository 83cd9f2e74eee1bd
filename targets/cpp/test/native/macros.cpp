// Names that are macros, as <windows.h>, winsock, X11 and Qt define them.

#include "checks.hpp"

#define hyper long long
#define pascal __stdcall
#define s_addr S_un.S_addr
#define Status int
#define None 0L
#define slots
#define Yield()
#define WM_PAINT 0x000F
#define SendMessage SendMessageA

#include "macros/cpp/schemas.hpp"

static void names_that_are_macros() {
  const char* const text = R"({"hyper":1,"pascal":2,"s_addr":3,"slots":4,"WM_PAINT":"none"})";
  auto message = zodx::parse<macros::SendMessage>(text);
  CHECK_EQUAL(zodx::serialize(message), text);
  const macros::Status_ status = message.WM_PAINT_();
  CHECK(status == macros::Status_::None_);
  message.hyper_() = message.s_addr_() + None;
  CHECK_EQUAL(zodx::serialize(macros::Yield_{}), "[]");
#undef hyper
  CHECK(message.hyper == 3);
}

void run_macros() { RUN(names_that_are_macros); }
