ohmwalk_support(picture LINK support-canvas support-drive)
