ohmwalk_test_plugin(analyses skewed ${CMAKE_CURRENT_LIST_DIR}/plugins/skewed.c)
