ohmwalk_plugin(first-passage LINK support-spread support-terminals)
