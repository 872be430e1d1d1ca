ohmwalk_support(disorder)
