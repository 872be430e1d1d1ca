ohmwalk_plugin(table LINK support-tabulate)
