ohmwalk_support(study LINK support-tabulate)
