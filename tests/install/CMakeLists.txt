# An outside project that uses the installed library.
cmake_minimum_required(VERSION 3.21)
project(outside LANGUAGES CXX)

find_package(redblue 1 REQUIRED)
add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE redblue::redblue)
