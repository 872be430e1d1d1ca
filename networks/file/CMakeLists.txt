# The readers take bytes in memory and are a library of their own, so that a fuzzer can link them.
file(GLOB readers CONFIGURE_DEPENDS *.c)
list(FILTER readers EXCLUDE REGEX "/file\\.c$")
ohmwalk_support(file-readers SOURCES ${readers} LINK PkgConfig::IGRAPH)
ohmwalk_plugin(file SOURCES file.c LINK support-file-readers)
