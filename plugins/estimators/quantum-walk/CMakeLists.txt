ohmwalk_plugin(quantum-walk LINK support-spread)
