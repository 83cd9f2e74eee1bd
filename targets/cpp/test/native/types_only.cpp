// Built without exceptions, and without asking for any JSON library.

#include "cpp/schemas.hpp"

#ifdef NLOHMANN_JSON_VERSION_MAJOR
#error "The header includes nlohmann/json."
#endif

int main() {
  schemas::Settings settings;
  const schemas::Settings copy = settings;
  settings.note = nullptr;
  const bool holds_defaults =
      copy.any.text == "[1]" && copy.big.to_string() == "36893488147419103232";
  return holds_defaults && copy.note.is_absent() && settings != copy ? 0 : 1;
}
