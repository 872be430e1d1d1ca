find_program(OHMWALK_PYTHON python3 HINTS /usr/bin)
ohmwalk_test(layers ${OHMWALK_PYTHON} ${CMAKE_CURRENT_LIST_DIR}/check_layers.py
             ${PROJECT_SOURCE_DIR})
