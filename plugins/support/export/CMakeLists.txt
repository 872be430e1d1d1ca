ohmwalk_support(export)
