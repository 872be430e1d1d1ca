# Plugins that do as the spec says, for the tests of the command and of the outputs.
ohmwalk_test_plugin(scripted actor ${CMAKE_CURRENT_LIST_DIR}/actor.c)
ohmwalk_test_plugin(scripted verdict ${CMAKE_CURRENT_LIST_DIR}/verdict.c)
add_dependencies(harness test-plugin-scripted-actor test-plugin-scripted-verdict)
