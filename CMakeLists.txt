# Builds generated C++ for the tests and benchmarks, which run it through cmake-js.
cmake_minimum_required(VERSION 3.16)

if(NOT "$ENV{VCPKG_ROOT}" STREQUAL "" AND NOT DEFINED CMAKE_TOOLCHAIN_FILE)
  set(CMAKE_TOOLCHAIN_FILE "$ENV{VCPKG_ROOT}/scripts/buildsystems/vcpkg.cmake" CACHE FILEPATH "")
  # Every build folder shares what `vcpkg install` puts beside vcpkg.json.
  set(VCPKG_INSTALLED_DIR "${CMAKE_CURRENT_LIST_DIR}/vcpkg_installed" CACHE PATH "")
endif()

project(zodx_generated LANGUAGES CXX)

set(ZODX_SOURCES "" CACHE PATH "A folder whose .cpp files, at any depth, make one program")
set(ZODX_STANDARD 17 CACHE STRING "The C++ standard to build as")
set(ZODX_LIBRARIES "nlohmann" CACHE STRING "Any of nlohmann, boost and simdjson, between commas")
set(ZODX_FLAGS "-O0" CACHE STRING "More flags for the compiler and the linker")

if(NOT IS_DIRECTORY "${ZODX_SOURCES}")
  message(FATAL_ERROR "Set ZODX_SOURCES to a folder of C++ sources, or run `npm test`.")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${ZODX_SOURCES}/*.cpp")
list(FILTER sources EXCLUDE REGEX "/CMakeFiles/")
separate_arguments(flags UNIX_COMMAND "${ZODX_FLAGS}")

add_executable(program ${sources})
set_target_properties(program PROPERTIES
  CXX_STANDARD ${ZODX_STANDARD}
  CXX_STANDARD_REQUIRED ON
  CXX_EXTENSIONS OFF)
target_include_directories(program PRIVATE "${ZODX_SOURCES}")
target_compile_options(program PRIVATE -Wall -Wextra -Wpedantic -Werror ${flags})
target_link_options(program PRIVATE ${flags})

if(CMAKE_CROSSCOMPILING)
  # The host's header-only libraries serve, but its C library beside them must stay out of reach.
  foreach(library nlohmann boost)
    if(ZODX_LIBRARIES MATCHES ${library})
      find_file(ZODX_HOST_${library} ${library} PATHS /usr/include /usr/local/include
        /opt/homebrew/include REQUIRED)
      file(MAKE_DIRECTORY "${CMAKE_BINARY_DIR}/include")
      file(CREATE_LINK "${ZODX_HOST_${library}}" "${CMAKE_BINARY_DIR}/include/${library}" SYMBOLIC)
    endif()
  endforeach()
  target_include_directories(program SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/include")
  # MinGW's own linker needs many minutes for so many inline functions, and its g++ takes no other.
  list(GET CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES 0 runtime)
  set(CMAKE_CXX_LINK_EXECUTABLE "clang++ --target=x86_64-w64-mingw32 -fuse-ld=lld -static \
    -L${runtime} <OBJECTS> -lpthread -o <TARGET>")
  return()
endif()

if(ZODX_LIBRARIES MATCHES "nlohmann")
  find_package(nlohmann_json 3.11 CONFIG REQUIRED)
  target_link_libraries(program PRIVATE nlohmann_json::nlohmann_json)
endif()
if(ZODX_LIBRARIES MATCHES "boost")
  find_package(Boost CONFIG REQUIRED)
  target_link_libraries(program PRIVATE Boost::headers)
endif()
if(ZODX_LIBRARIES MATCHES "simdjson")
  find_package(simdjson CONFIG REQUIRED)
  target_link_libraries(program PRIVATE simdjson::simdjson)
endif()
