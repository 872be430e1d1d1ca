ohmwalk_support(terminals)
