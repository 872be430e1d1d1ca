pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
ohmwalk_plugin(json LINK PkgConfig::JANSSON)
