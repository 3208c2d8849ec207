# Compiles GLPK from the source that set-up unpacked into GLPK_SOURCE_DIR.
if(NOT EXISTS ${GLPK_SOURCE_DIR}/src/glpk.h)
  message(FATAL_ERROR "GLPK_SOURCE_DIR must name GLPK's unpacked source. `npm run build` sets it.")
endif()

file(GLOB_RECURSE glpk_sources ${GLPK_SOURCE_DIR}/src/*.c)
set(glpk_folders ${glpk_sources})
list(TRANSFORM glpk_folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES glpk_folders)

# What can never run here is not compiled. glpk_left_out.c stands in where the rest refers to it.
list(FILTER glpk_sources EXCLUDE REGEX "/src/(amd|colamd|minisat|mpl|npp|proxy|zlib)/[^/]*$")
list(FILTER glpk_sources EXCLUDE REGEX "/(cfg[12]?|clqcut|fpump|glpscl|gmigen|mirgen|scfint|wrmip)\\.c$")

# Only the simplex method and its factorisation are worth the bytes of -O3.
set(glpk_cold ${glpk_sources})
list(FILTER glpk_cold EXCLUDE REGEX "/src/(simplex|bflib)/[^/]*$")
set_source_files_properties(${glpk_cold} PROPERTIES COMPILE_OPTIONS -Os)

add_library(glpk STATIC ${glpk_sources} ${CMAKE_CURRENT_LIST_DIR}/glpk_left_out.c)
add_library(GLPK::GLPK ALIAS glpk)
target_include_directories(glpk PRIVATE ${glpk_folders})
target_include_directories(glpk SYSTEM PUBLIC ${GLPK_SOURCE_DIR}/src)
# Without these, GLPK's clock ticks in whole seconds.
target_compile_definitions(glpk PRIVATE HAVE_SYS_TIME_H HAVE_GETTIMEOFDAY)
target_compile_options(glpk PRIVATE -w)
