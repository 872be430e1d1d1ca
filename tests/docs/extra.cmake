ohmwalk_test(docs/links ${OHMWALK_PYTHON} -B ${CMAKE_CURRENT_LIST_DIR}/check_links.py)

# The other tests take the same code through the sanitizers, in far less time.
if(NOT OHMWALK_SANITIZE)
  foreach(part specs pages)
    ohmwalk_test(docs/${part} ${OHMWALK_PYTHON} -B ${CMAKE_CURRENT_LIST_DIR}/run_examples.py
                 ${PROJECT_BINARY_DIR} ${part})
  endforeach()
endif()
