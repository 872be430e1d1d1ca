/* The tables of parameters as a page of the manual. */
#ifndef OHMWALK_CLI_MARKDOWN_H
#define OHMWALK_CLI_MARKDOWN_H

#include <ohmwalk/registry.h>

void markdown_plugin(FILE *out, const ow_plugin *plugin);

/* A spec's own keys, and then every plugin. */
void markdown_reference(FILE *out, const ow_registry *registry);

#endif
