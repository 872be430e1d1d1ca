# Flags for everything in the tree.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_GNU_SOURCE)
# A fused multiply-add rounds differently, and results must not depend on the instruction set.
add_compile_options(-ffp-contract=off)

if(OHMWALK_SANITIZE)
  add_compile_options(-fsanitize=${OHMWALK_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -g1) # files and lines are all that their reports use
  add_link_options(-fsanitize=${OHMWALK_SANITIZE})
endif()

set(OHMWALK_WARNINGS
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla -Wdouble-promotion -Wcast-function-type
    -Wno-missing-field-initializers)
if(OHMWALK_WERROR)
  list(APPEND OHMWALK_WARNINGS -Werror)
endif()
