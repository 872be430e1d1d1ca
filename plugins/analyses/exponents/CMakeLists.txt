ohmwalk_plugin(exponents LINK support-study)
