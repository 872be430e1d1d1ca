cmake_minimum_required(VERSION 3.20)
project(ohmwalk-examples LANGUAGES C)
find_package(ohmwalk REQUIRED COMPONENTS igraph)

add_executable(run run.c)
target_link_libraries(run PRIVATE ohmwalk::ohmwalk)

ohmwalk_add_plugin(famous SOURCES famous.c LINK ohmwalk::igraph)
