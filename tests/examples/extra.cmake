add_executable(example-run ${PROJECT_SOURCE_DIR}/examples/run.c)
target_link_libraries(example-run PRIVATE ohmwalk)
target_compile_options(example-run PRIVATE ${OHMWALK_WARNINGS})

ohmwalk_test_plugin(examples famous ${PROJECT_SOURCE_DIR}/examples/famous.c)
target_link_libraries(test-plugin-examples-famous PRIVATE PkgConfig::IGRAPH)

add_dependencies(test-examples-examples example-run test-plugin-examples-famous)
