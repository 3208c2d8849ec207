# Compiles GLPK from the source that set-up unpacked into GLPK_SOURCE_DIR.
if(NOT EXISTS ${GLPK_SOURCE_DIR}/src/glpk.h)
  message(FATAL_ERROR "GLPK_SOURCE_DIR must name GLPK's unpacked source. `npm run build` sets it.")
endif()

file(GLOB_RECURSE glpk_sources ${GLPK_SOURCE_DIR}/src/*.c)
list(FILTER glpk_sources EXCLUDE REGEX "proxy/main\\.c$")
set(glpk_folders ${glpk_sources})
list(TRANSFORM glpk_folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES glpk_folders)

add_library(glpk STATIC ${glpk_sources})
add_library(GLPK::GLPK ALIAS glpk)
target_include_directories(glpk PRIVATE ${glpk_folders})
target_include_directories(glpk SYSTEM PUBLIC ${GLPK_SOURCE_DIR}/src)
# Without these, GLPK's clock ticks in whole seconds.
target_compile_definitions(glpk PRIVATE HAVE_SYS_TIME_H HAVE_GETTIMEOFDAY)
target_compile_options(glpk PRIVATE -w)
