ohmwalk_support(study)
