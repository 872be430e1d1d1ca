ohmwalk_support(drive LINK support-laplacian)
