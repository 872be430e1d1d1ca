ohmwalk_support(walk)
