ohmwalk_library(LINK display-tables display-terminal statistics-agreement transport-conductivity)
