ohmwalk_plugin(inspect)
