ohmwalk_plugin(cross-check LINK support-study support-conductivity)
