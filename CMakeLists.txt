cmake_minimum_required(VERSION 3.21)
project(redblue VERSION 1.1.0 LANGUAGES C CXX)

option(REDBLUE_TESTS "Build the Catch2 tests" OFF)
option(REDBLUE_SANITIZE "Use the address and undefined-behaviour sanitizers" OFF)
option(REDBLUE_FUZZ "Build the libFuzzer targets (needs clang)" OFF)

if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/wasm/toolchain)

if(REDBLUE_SANITIZE OR REDBLUE_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1 -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(REDBLUE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
  include(BuildGLPK)
else()
  find_package(GLPK REQUIRED)
endif()

# A folder with these header libraries alone: the system's include folder would break the cross build.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
include(HeaderLibraries)
function(link_headers folder header)
  find_headers(${folder} ${header} REQUIRED)
  file(CREATE_LINK ${${folder}_PARENT}/${folder} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC)
endfunction()
link_headers(nlohmann json.hpp)
link_headers(eigen3 Eigen/SVD)

set(warnings -Wall -Wextra -Wno-missing-field-initializers)
if(REDBLUE_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC's manual warns that the sanitizers make it give this falsely.
  list(APPEND warnings -Wno-maybe-uninitialized)
endif()

# -O2 that inlines in loops and hardly elsewhere. Most of plain -O2's bytes are copies of the standard
# library in code that runs once, while -Oz slows the loops by half.
set(inline_in_loops -O2 -fno-unroll-loops)
foreach(setting inline-threshold=15 inlinehint-threshold=30 inline-cold-callsite-threshold=0
                locally-hot-callsite-threshold=200 hot-callsite-rel-freq=4)
  list(APPEND inline_in_loops "SHELL:-mllvm --${setting}")
endforeach()

add_library(redblue STATIC)
add_library(redblue::redblue ALIAS redblue)
target_compile_features(redblue PUBLIC cxx_std_20)
target_include_directories(redblue PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>
                                          $<INSTALL_INTERFACE:include/redblue> $<INSTALL_INTERFACE:include>)
target_link_libraries(redblue PRIVATE GLPK::GLPK)

# Each folder compiles as one unit, which builds several times as fast as its files do apart. So two
# files of one folder must not use the same name in their anonymous namespaces.
file(GLOB_RECURSE core_sources RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS core/*.cpp)
list(TRANSFORM core_sources REPLACE "/[^/]*$" "" OUTPUT_VARIABLE core_folders)
list(REMOVE_DUPLICATES core_folders)
foreach(folder ${core_folders})
  string(MAKE_C_IDENTIFIER redblue_${folder} layer)
  set(sources ${core_sources})
  list(FILTER sources INCLUDE REGEX "^${folder}/[^/]*$")
  add_library(${layer} OBJECT ${sources})
  set_target_properties(${layer} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${layer} PRIVATE core)
  target_include_directories(${layer} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
  target_link_libraries(${layer} PRIVATE GLPK::GLPK)
  # Fused multiply-add would round differently from WebAssembly.
  target_compile_options(${layer} PRIVATE ${warnings} -ffp-contract=off)
  # Every visitor downloads the module, so only the search gets -O3, and only reading and
  # Algorithm 1 plain -O2. -Oz is for the folders whose time goes into GLPK or the others.
  if(EMSCRIPTEN AND folder MATCHES "^core(/generate|/lp|/paper|/paper/any_depth|/paper/depth_four)?$")
    target_compile_options(${layer} PRIVATE -Oz)
  elseif(EMSCRIPTEN AND folder MATCHES "^core/(io|paper/red_blue)$")
    target_compile_options(${layer} PRIVATE -O2)
  elseif(EMSCRIPTEN AND NOT folder MATCHES "^core/search")
    target_compile_options(${layer} PRIVATE ${inline_in_loops})
  endif()
  target_sources(redblue PRIVATE $<TARGET_OBJECTS:${layer}>)
endforeach()

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

include(InstallLibrary)

if(REDBLUE_TESTS)
  find_package(Catch2 REQUIRED)
  file(GLOB test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${test_sources})
  target_link_libraries(core_tests PRIVATE redblue GLPK::GLPK
                        $<IF:$<VERSION_LESS:${Catch2_VERSION},3>,Catch2::Catch2,Catch2::Catch2WithMain>)
  target_compile_definitions(core_tests PRIVATE CATCH_CONFIG_FAST_COMPILE)
  # The time goes into the library, so optimising Catch2's macros would only slow the build.
  target_compile_options(core_tests PRIVATE -O0 ${warnings})
  set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  set_source_files_properties(tests/core/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                                                             COMPILE_OPTIONS "-fno-sanitize=all;-g0")

  file(GLOB soak_sources CONFIGURE_DEPENDS tests/soak/*.cpp)
  add_executable(soak ${soak_sources})
  target_link_libraries(soak PRIVATE redblue)
  target_compile_options(soak PRIVATE ${warnings})
  set_target_properties(soak PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

  enable_testing()
  add_test(NAME core COMMAND core_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  add_test(NAME soak COMMAND soak 240)
  get_directory_property(link_options LINK_OPTIONS)
  list(JOIN link_options " " link_flags)
  add_test(NAME install
           COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DLINK_FLAGS=${link_flags}
                   -P ${PROJECT_SOURCE_DIR}/tests/install/check.cmake)
endif()

if(REDBLUE_FUZZ)
  file(GLOB fuzz_sources CONFIGURE_DEPENDS tests/fuzz/*.cpp)
  foreach(source ${fuzz_sources})
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE redblue -fsanitize=fuzzer)
  endforeach()
endif()
