# zodx_generate(<name>
#   [INPUTS <input>...] [CONFIG <file>] [SET <plugin.option=value>...] [ONLY <type>...] [EXACT]
#   [OUT <folder>] [WORKING_DIRECTORY <folder>] [LINK <library>...])
#
# Generates C++ headers and makes <name>, an interface library that puts them on the include path.
# Generation is part of the configure step, so the headers exist before any compiler or editor looks
# for them, and the build reconfigures whenever a file that zodx read or wrote has changed.

include_guard(GLOBAL)
if(CMAKE_VERSION VERSION_LESS 3.19)
  message(FATAL_ERROR "zodx.cmake needs CMake 3.19 or later")
endif()
cmake_policy(VERSION 3.19)

function(zodx_generate name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "EXACT" "CONFIG;OUT;WORKING_DIRECTORY" "INPUTS;SET;ONLY;LINK")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "zodx_generate(${name}): unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT DEFINED arg_INPUTS AND NOT DEFINED arg_CONFIG)
    message(FATAL_ERROR "zodx_generate(${name}) needs INPUTS or CONFIG")
  endif()
  if(NOT DEFINED arg_OUT)
    set(arg_OUT "zodx/${name}")
  endif()
  get_filename_component(out "${arg_OUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  # zodx reports paths from the real folder.
  file(REAL_PATH "${arg_WORKING_DIRECTORY}" cwd BASE_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")

  set(flags --json --target cpp --out "${out}")
  if(DEFINED arg_CONFIG)
    list(APPEND flags --config "${arg_CONFIG}")
  else()
    list(APPEND flags --no-config)
  endif()
  if(arg_EXACT)
    list(APPEND flags --exact)
  endif()
  list(TRANSFORM arg_SET PREPEND "--set=")
  list(TRANSFORM arg_ONLY PREPEND "--only=")

  _zodx_command(command)
  execute_process(
    COMMAND ${command} generate ${arg_INPUTS} ${flags} ${arg_SET} ${arg_ONLY}
    WORKING_DIRECTORY "${cwd}"
    OUTPUT_VARIABLE report
    RESULT_VARIABLE status
    ENCODING UTF-8)
  string(JSON version ERROR_VARIABLE no_report GET "${report}" version)
  if(no_report OR NOT version EQUAL 1)
    message(FATAL_ERROR "zodx_generate(${name}): zodx gave no report that this function reads (${status})")
  endif()
  _zodx_rerun_on_change("${report}" "${cwd}" dependencies)
  _zodx_rerun_on_change("${report}" "${cwd}" files path)
  _zodx_show_diagnostics(${name} "${report}")

  if(NOT DEFINED arg_LINK AND NOT "LINK" IN_LIST arg_KEYWORDS_MISSING_VALUES)
    if(NOT TARGET nlohmann_json::nlohmann_json)
      find_package(nlohmann_json 3 REQUIRED)
    endif()
    set(arg_LINK nlohmann_json::nlohmann_json)
  endif()
  add_library(${name} INTERFACE)
  target_include_directories(${name} INTERFACE "$<BUILD_INTERFACE:${out}/cpp>")
  target_link_libraries(${name} INTERFACE ${arg_LINK})
  _zodx_standard("${report}" standard)
  target_compile_features(${name} INTERFACE cxx_std_${standard})
endfunction()

function(_zodx_command result)
  find_program(ZODX_NODE NAMES node nodejs REQUIRED DOC "The Node.js that runs zodx")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../bin/zodx.js")
  if(NOT EXISTS "${script}")
    # The all-in-one package has this file one folder deeper.
    set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../../bin/zodx.js")
  endif()
  set(${result} "${ZODX_NODE}" "${script}" PARENT_SCOPE)
endfunction()

# The indices of a JSON array.
function(_zodx_indices array result)
  string(JSON length LENGTH "${array}")
  set(indices "")
  if(length GREATER 0)
    math(EXPR last "${length} - 1")
    foreach(index RANGE ${last})
      list(APPEND indices ${index})
    endforeach()
  endif()
  set(${result} "${indices}" PARENT_SCOPE)
endfunction()

# Takes paths from the array at `key`. A further argument names the member that holds each path.
function(_zodx_rerun_on_change report cwd key)
  string(JSON array GET "${report}" ${key})
  _zodx_indices("${array}" indices)
  foreach(index IN LISTS indices)
    string(JSON path GET "${array}" ${index} ${ARGN})
    get_filename_component(path "${path}" ABSOLUTE BASE_DIR "${cwd}")
    string(FIND "${path}/" "${CMAKE_BINARY_DIR}/" in_build)
    # Every build changes its own folders, which an input folder may contain.
    if(EXISTS "${path}" AND NOT (IS_DIRECTORY "${path}" AND in_build EQUAL 0))
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
    endif()
  endforeach()
endfunction()

function(_zodx_show_diagnostics name report)
  string(JSON ok GET "${report}" ok)
  string(JSON text GET "${report}" text)
  string(REGEX REPLACE "([^\n]+)" " \\1" text "${text}")
  if(NOT ok)
    message(FATAL_ERROR "zodx_generate(${name}) failed:\n${text}")
  elseif(NOT text STREQUAL "")
    message(WARNING "zodx_generate(${name}):\n${text}")
  endif()
endfunction()

function(_zodx_standard report result)
  string(JSON standard ERROR_VARIABLE unstated GET "${report}" targets 0 options standard)
  if(unstated)
    set(standard 17)
  endif()
  set(${result} ${standard} PARENT_SCOPE)
endfunction()
