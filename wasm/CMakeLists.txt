add_executable(module bindings.cpp)
set_target_properties(module PROPERTIES OUTPUT_NAME redblue SUFFIX .mjs)
target_link_libraries(module PRIVATE redblue)
target_compile_options(module PRIVATE -Oz)
target_link_options(
  module PRIVATE
  --bind
  -fwasm-exceptions
  # One glue file serves Node, the page and its workers: the caller hands over the compiled module.
  -sMODULARIZE=1
  -sEXPORT_ES6=1
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  # No eval in the glue, for the Content-Security-Policy.
  -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH=1
  -sMAXIMUM_MEMORY=2GB
  -sTOTAL_STACK=4MB)
