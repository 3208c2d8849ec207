# Tells set-up which libraries the build will find.
cmake_minimum_required(VERSION 3.21)
project(probe LANGUAGES NONE)
include(../HeaderLibraries.cmake)

find_headers(nlohmann json.hpp)
find_headers(eigen3 Eigen/SVD)
find_path(glpk_PARENT glpk.h)
find_path(catch2_PARENT NAMES catch2/catch_all.hpp catch2/catch.hpp)

foreach(library nlohmann eigen3 glpk catch2)
  if(${library}_PARENT)
    message(STATUS "found ${library}")
  endif()
endforeach()
