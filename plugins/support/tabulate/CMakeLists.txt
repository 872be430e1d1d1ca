ohmwalk_support(tabulate)
