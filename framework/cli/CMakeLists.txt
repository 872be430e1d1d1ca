file(GLOB sources CONFIGURE_DEPENDS *.c */*.c)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
add_executable(ohmwalk-command ${sources})
set_target_properties(ohmwalk-command PROPERTIES OUTPUT_NAME ohmwalk)
target_include_directories(ohmwalk-command PRIVATE .)
target_compile_options(ohmwalk-command PRIVATE ${OHMWALK_WARNINGS})
target_link_libraries(ohmwalk-command PRIVATE ohmwalk PkgConfig::JANSSON PkgConfig::XXHASH m)

# The projects that `ohmwalk new` writes are compiled in, so the command needs no data files.
file(GLOB templates CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/templates/*/*)
set(embed ${PROJECT_SOURCE_DIR}/cmake/EmbedTemplates.cmake)
add_custom_command(OUTPUT templates.c DEPENDS ${embed} ${templates} VERBATIM
                   COMMAND ${CMAKE_COMMAND} "-DFILES=${templates}" -DOUTPUT=templates.c -P ${embed})
target_sources(ohmwalk-command PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/templates.c)
target_link_libraries(ohmwalk-command PRIVATE ${CMAKE_DL_LIBS})

# The man page comes from the command's own help, so the two cannot differ.
if(NOT CMAKE_CROSSCOMPILING)
  set(manual ${PROJECT_SOURCE_DIR}/packaging/manual.sh)
  set_property(TARGET ohmwalk-command APPEND PROPERTY LINK_DEPENDS ${manual})
  add_custom_command(TARGET ohmwalk-command POST_BUILD VERBATIM
                     COMMAND bash ${manual} $<TARGET_FILE:ohmwalk-command>
                             ${PROJECT_BINARY_DIR}/ohmwalk.1)
  install(FILES ${PROJECT_BINARY_DIR}/ohmwalk.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
