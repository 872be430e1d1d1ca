ohmwalk_support(spread LINK support-fit)
