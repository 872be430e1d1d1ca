ohmwalk_support(chart LINK support-canvas)
