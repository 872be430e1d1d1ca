if(OHMWALK_SANITIZE)
  target_compile_definitions(test-cli-limits PRIVATE UNDER_SANITIZERS)
endif()
