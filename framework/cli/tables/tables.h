/* Finding one's way in the tables of parameters. */
#ifndef OHMWALK_CLI_TABLES_H
#define OHMWALK_CLI_TABLES_H

#include <ohmwalk/registry.h>

/* The tables of the records within a parameter, however deep in lists and alternatives they lie;
 * NULL past the last. */
const ow_parameter *inner_table(const ow_parameter *parameter, size_t index);

/* The plugins of one kind, by name; NULL past the last. */
const ow_plugin *plugin_of_kind(const ow_registry *registry, ow_kind kind, size_t index);

#endif
