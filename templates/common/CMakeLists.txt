cmake_minimum_required(VERSION 3.20)
set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "The kind of build")
project(my-plugin LANGUAGES C)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)

find_package(ohmwalk REQUIRED)
ohmwalk_add_plugin(my-plugin SOURCES my-plugin.c)

find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(CRITERION QUIET IMPORTED_TARGET criterion)
endif()
enable_testing()
if(CRITERION_FOUND)
  add_executable(test-my-plugin test_my-plugin.c)
  target_link_libraries(test-my-plugin PRIVATE ohmwalk::ohmwalk PkgConfig::CRITERION m)
  target_compile_definitions(test-my-plugin PRIVATE
                             PLUGIN_FOLDER="$<TARGET_FILE_DIR:plugin-my-plugin>"
                             SPEC_FILE="${PROJECT_SOURCE_DIR}/my-plugin.yaml")
  add_dependencies(test-my-plugin plugin-my-plugin)
  add_test(NAME my-plugin COMMAND test-my-plugin)
else()
  message(WARNING "The test is left out: it needs pkg-config and Criterion (libcriterion-dev).")
endif()
