ohmwalk_support(faces)
