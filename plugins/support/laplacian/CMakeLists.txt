find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)

ohmwalk_support(laplacian LINK ${CHOLMOD_LIBRARY} ${CMAKE_DL_LIBS})
target_include_directories(support-laplacian SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
