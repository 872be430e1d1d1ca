# The only code of the framework that links MPI. The library opens it only under a launcher.
option(OHMWALK_MPI "Spread runs over MPI ranks, if MPI is found" ON)
if(OHMWALK_MPI)
  find_package(MPI QUIET COMPONENTS C)
endif()
if(NOT OHMWALK_MPI OR NOT MPI_C_FOUND)
  file(REMOVE ${OHMWALK_PLUGIN_DIRECTORY}/modules/mpi.so)
  return()
endif()

add_library(module-mpi MODULE transport.c)
set_target_properties(module-mpi PROPERTIES PREFIX "" OUTPUT_NAME mpi
                      LIBRARY_OUTPUT_DIRECTORY ${OHMWALK_PLUGIN_DIRECTORY}/modules)
target_include_directories(module-mpi PRIVATE ../src)
target_compile_options(module-mpi PRIVATE ${OHMWALK_WARNINGS})
target_link_libraries(module-mpi PRIVATE MPI::MPI_C)
add_dependencies(plugins module-mpi)
install(TARGETS module-mpi DESTINATION ${CMAKE_INSTALL_LIBDIR}/ohmwalk/modules)
