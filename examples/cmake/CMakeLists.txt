cmake_minimum_required(VERSION 3.19)
project(pricer CXX)

include(node_modules/@x/cli/cmake/zodx.cmake)
zodx_generate(messages INPUTS schemas/messages.ts SET cpp.namespace=shop EXACT)

add_executable(pricer pricer.cpp)
target_link_libraries(pricer PRIVATE messages)
