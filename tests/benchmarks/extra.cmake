# Benchmarks are built with the tests, and run by hand.
ohmwalk_test_plugin(benchmarks roughen ${CMAKE_CURRENT_LIST_DIR}/roughen.c)

add_executable(benchmark-walk ${CMAKE_CURRENT_LIST_DIR}/walk.c
               ${PROJECT_SOURCE_DIR}/tests/support/textbook.c)
target_include_directories(benchmark-walk PRIVATE ${PROJECT_SOURCE_DIR}/tests/support)
target_compile_definitions(benchmark-walk PRIVATE
                           PLUGIN_FOLDER="${PROJECT_BINARY_DIR}/test-plugins/benchmarks")
target_link_libraries(benchmark-walk PRIVATE support-walk)
add_dependencies(benchmark-walk plugins test-plugin-benchmarks-roughen)

add_executable(benchmark-accuracy ${CMAKE_CURRENT_LIST_DIR}/accuracy.c)
target_link_libraries(benchmark-accuracy PRIVATE ohmwalk m)
add_dependencies(benchmark-accuracy plugins)
