pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
ohmwalk_plugin(report LINK support-chart support-picture support-tabulate PkgConfig::YAML)
