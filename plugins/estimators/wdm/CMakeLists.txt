ohmwalk_plugin(wdm LINK support-walk support-conductivity)
