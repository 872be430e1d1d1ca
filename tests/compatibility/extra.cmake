find_program(OHMWALK_PYTHON python3 HINTS /usr/bin)

# Today's library, with a release's headers in place of today's.
function(ohmwalk_use_frozen_headers target release)
  target_include_directories(${target} PRIVATE ${release}/include)
  target_link_libraries(${target} PRIVATE $<TARGET_LINKER_FILE:ohmwalk> m)
  set_target_properties(${target} PROPERTIES BUILD_RPATH $<TARGET_FILE_DIR:ohmwalk>)
  add_dependencies(${target} ohmwalk)
endfunction()

function(ohmwalk_test_release release)
  cmake_path(GET release FILENAME version)
  set(all test-compatibility-${version})
  set(built ${CMAKE_CURRENT_BINARY_DIR}/compatibility/${version})
  add_custom_target(${all} ALL)
  add_dependencies(${all} plugins ohmwalk-command)

  file(GLOB sources CONFIGURE_DEPENDS ${release}/plugins/*.c)
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_library(${all}-${name} MODULE ${source})
    set_target_properties(${all}-${name} PROPERTIES PREFIX "" OUTPUT_NAME ${name}
                          LIBRARY_OUTPUT_DIRECTORY ${built})
    ohmwalk_use_frozen_headers(${all}-${name} ${release})
    add_dependencies(${all} ${all}-${name})
  endforeach()

  add_executable(${all}-program ${release}/program.c)
  add_executable(${all}-then ${release}/interface.c)
  add_executable(${all}-now ${release}/interface.c)
  ohmwalk_use_frozen_headers(${all}-program ${release})
  ohmwalk_use_frozen_headers(${all}-then ${release})
  target_link_libraries(${all}-then PRIVATE PkgConfig::IGRAPH)
  target_link_libraries(${all}-now PRIVATE ohmwalk PkgConfig::IGRAPH m)
  foreach(name program then now)
    set_target_properties(${all}-${name} PROPERTIES OUTPUT_NAME ${name}
                          RUNTIME_OUTPUT_DIRECTORY ${built})
    add_dependencies(${all} ${all}-${name})
  endforeach()

  ohmwalk_test(compatibility/${version} ${OHMWALK_PYTHON} ${release}/../check_release.py
               $<TARGET_FILE:ohmwalk-command> ${release} ${built})
endfunction()

file(GLOB releases CONFIGURE_DEPENDS LIST_DIRECTORIES true ${CMAKE_CURRENT_LIST_DIR}/[0-9]*)
foreach(release IN LISTS releases)
  ohmwalk_test_release(${release})
endforeach()
