# The system's Python, because that is the one for which the packages are installed.
find_program(OHMWALK_PYTHON python3 HINTS /usr/bin)
ohmwalk_test(cli/schema ${OHMWALK_PYTHON} ${CMAKE_CURRENT_LIST_DIR}/check_schema.py
             $<TARGET_FILE:ohmwalk-command> ${PROJECT_SOURCE_DIR}/specs)
