# find_package(ohmwalk [COMPONENTS igraph]) gives
#   ohmwalk::ohmwalk    the library and its headers
#   ohmwalk::command    the command
#   ohmwalk::igraph     with that component: what <ohmwalk/igraph.h> needs
#   ohmwalk_add_plugin  see below

include(${CMAKE_CURRENT_LIST_DIR}/ohmwalk-targets.cmake)

# Through pkg-config, because igraph's own CMake package does not load in a project without C++.
if("igraph" IN_LIST ohmwalk_FIND_COMPONENTS)
  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(ohmwalk_igraph QUIET IMPORTED_TARGET igraph>=0.10)
  endif()
  if(ohmwalk_igraph_FOUND AND NOT TARGET ohmwalk::igraph)
    add_library(ohmwalk::igraph INTERFACE IMPORTED)
    target_link_libraries(ohmwalk::igraph INTERFACE ohmwalk::ohmwalk PkgConfig::ohmwalk_igraph)
  endif()
endif()

foreach(_ohmwalk_part IN LISTS ohmwalk_FIND_COMPONENTS)
  if(ohmwalk_FIND_REQUIRED_${_ohmwalk_part} AND NOT ohmwalk_${_ohmwalk_part}_FOUND)
    set(ohmwalk_FOUND FALSE)
    set(ohmwalk_NOT_FOUND_MESSAGE "The component '${_ohmwalk_part}' is missing. The only one is \
'igraph', which needs pkg-config and igraph 0.10 or later (libigraph-dev).")
  endif()
endforeach()

# ohmwalk_add_plugin(NAME SOURCES file... [LINK library...])
# The target plugin-NAME, which gives NAME.so in the current build folder.
function(ohmwalk_add_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINK")
  if(ARG_UNPARSED_ARGUMENTS OR NOT ARG_SOURCES)
    message(FATAL_ERROR "usage: ohmwalk_add_plugin(NAME SOURCES file... [LINK library...])")
  endif()
  add_library(plugin-${name} MODULE ${ARG_SOURCES})
  set_target_properties(plugin-${name} PROPERTIES PREFIX "" OUTPUT_NAME ${name}
                        C_VISIBILITY_PRESET hidden)
  # Without fused multiply-adds, results are the same on every processor.
  target_compile_options(plugin-${name} PRIVATE -ffp-contract=off
                         $<$<COMPILE_LANGUAGE:C>:-Werror=implicit-function-declaration>)
  target_link_libraries(plugin-${name} PRIVATE ohmwalk::ohmwalk m ${ARG_LINK})
endfunction()
