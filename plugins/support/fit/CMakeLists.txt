ohmwalk_support(fit)
