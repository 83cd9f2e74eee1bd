// Prints 1 for each argument that decodes, and 0 for each that does not.

#include <cstdio>

#include "cpp/schemas.hpp"

int main(int count, char** arguments) {
  for (int i = 1; i < count; ++i) {
    std::putchar(zodx::try_parse<schemas::Labels>(arguments[i]) ? '1' : '0');
  }
}
