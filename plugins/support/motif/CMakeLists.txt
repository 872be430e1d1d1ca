ohmwalk_support(motif LINK support-lattice)
