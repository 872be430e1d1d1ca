/* One table on the screen. */
#ifndef OHMWALK_TERMINAL_LAYOUT_H
#define OHMWALK_TERMINAL_LAYOUT_H

#include "screen.h"
#include <display/tables/table.h>

/* How far the first `count` columns would reach in one block. Needs use_plain_locale. */
size_t width_of_columns(const text_table *table, size_t count);

/* A table too wide for the screen is split into blocks, each with the key columns. Columns of one
 * name stay together if they can. */
OW_CHECKED ow_status write_table(ow_context *context, screen *out, const text_table *table);

#endif
