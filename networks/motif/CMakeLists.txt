ohmwalk_plugin(motif LINK support-motif)
