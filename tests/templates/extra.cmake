# The templates of `ohmwalk new`, built and tested as they stand, so that the warnings, the linter
# and the sanitizers see them.
set(templates ${PROJECT_SOURCE_DIR}/templates)
foreach(kind network modifier boundary estimator analysis output)
  set(plugin test-plugin-template-${kind}-my-plugin)
  ohmwalk_test_plugin(template-${kind} my-plugin ${templates}/${kind}/my-plugin.c)
  target_compile_options(${plugin} PRIVATE ${OHMWALK_WARNINGS})

  set(test test-templates-${kind})
  add_executable(${test} ${templates}/${kind}/test_my-plugin.c)
  target_include_directories(${test} PRIVATE ${templates}/common)
  target_compile_definitions(${test} PRIVATE PLUGIN_FOLDER="$<TARGET_FILE_DIR:${plugin}>"
                             SPEC_FILE="${templates}/${kind}/my-plugin.yaml")
  target_link_libraries(${test} PRIVATE ohmwalk PkgConfig::CRITERION m)
  add_dependencies(${test} plugins ${plugin})
  ohmwalk_test(templates/${kind} ${test} --jobs 1)
endforeach()
