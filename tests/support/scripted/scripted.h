/* Running the command with the plugins of this folder. */
#ifndef OHMWALK_TESTS_SCRIPTED_H
#define OHMWALK_TESTS_SCRIPTED_H

#define SCRIPTED "OHMWALK_PLUGIN_PATH=\"$BUILD/test-plugins/scripted\" ohmwalk"

#endif
