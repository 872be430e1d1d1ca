ohmwalk_support(lattice)
