ohmwalk_plugin(electrodes LINK support-faces)
