/* Saying which case a row is. */
#ifndef OHMWALK_TABULATE_KEYS_H
#define OHMWALK_TABULATE_KEYS_H

#include "table.h"

/* A swept value as text, a block shortened: {type: square, size: 4} reads "square, size: 4". */
const char *parameter_text(ow_context *context, const ow_value *value);

/* Makes the table whose columns start every table of cases: the case's number, if there are
 * several, and its parameters. Parameters too long for that become the table's notes instead. */
OW_CHECKED ow_status case_keys(ow_context *context, const ow_value *cases, text_table *keys);

/* Appends to a chain a table that has those columns so far. */
OW_CHECKED ow_status append_keyed(ow_context *context, text_table **first, const char *title,
                                  const text_table *keys, text_table **table);

/* Takes the numbers out of a finished chain, if its rows also show their parameters. */
void drop_case_numbers(text_table *first, const text_table *keys);

#endif
