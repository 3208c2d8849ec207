# Compiles GLPK from the source that set-up unpacked into GLPK_SOURCE_DIR.
if(NOT EXISTS ${GLPK_SOURCE_DIR}/src/glpk.h)
  message(FATAL_ERROR "GLPK_SOURCE_DIR must name GLPK's unpacked source. `npm run build` sets it.")
endif()

# The files that core/lp reaches. The linker names what a new call lacks. glpk_left_out.c stands in for the
# parts that these refer to, but that can never run here.
set(glpk_sources
    api/advbas api/prob1 api/prob2 api/prob4 api/prob5 bflib/fhv bflib/fhvint bflib/luf bflib/lufint
    bflib/sgf bflib/sva draft/bfd draft/glpapi06 draft/glpapi09 draft/glpapi12 draft/glpapi13 draft/glpios01
    draft/glpios02 draft/glpios03 draft/glpios09 draft/glpios11 draft/glpios12 env/alloc env/dlsup env/env
    env/error env/stdout env/time env/tls intopt/covgen misc/avl misc/dmp misc/fvs misc/gcd misc/ks misc/mt1
    misc/triang simplex/spxat simplex/spxchuzc simplex/spxchuzr simplex/spxlp simplex/spxnt simplex/spxprim
    simplex/spxprob simplex/spychuzc simplex/spychuzr simplex/spydual)
list(TRANSFORM glpk_sources REPLACE ".+" "${GLPK_SOURCE_DIR}/src/\\0.c")
set(glpk_folders api bflib draft env intopt misc mpl npp simplex)
list(TRANSFORM glpk_folders PREPEND ${GLPK_SOURCE_DIR}/src/)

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
