# Installs the C++ library for find_package(redblue). Only these headers are public.
include(CMakePackageConfigHelpers)
set(config_dir lib/cmake/redblue)

install(TARGETS redblue EXPORT redblue-targets ARCHIVE DESTINATION lib)
install(FILES core/solve.h DESTINATION include/redblue)
install(FILES core/io/formats.h DESTINATION include/redblue/io)
install(FILES core/generate/generators.h core/generate/parameters.h DESTINATION include/redblue/generate)
install(FILES core/model/errors.h core/model/evaluate.h core/model/instance.h core/model/result.h
              core/model/trace.h core/model/weights.h DESTINATION include/redblue/model)

install(EXPORT redblue-targets NAMESPACE redblue:: DESTINATION ${config_dir})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/redblue-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/redblue-config.cmake ${CMAKE_CURRENT_LIST_DIR}/FindGLPK.cmake
              ${PROJECT_BINARY_DIR}/redblue-config-version.cmake DESTINATION ${config_dir})
