ohmwalk_support(decimation LINK support-terminals)
