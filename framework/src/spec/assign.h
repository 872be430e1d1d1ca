/* Changing a spec by a path such as estimators.0.precision, for --set and for sweeps. */
#ifndef OHMWALK_ASSIGN_H
#define OHMWALK_ASSIGN_H

#include "value/value.h"

/* Puts a copy of `value` at `path`, which was written at `where`. Missing maps are made, and a
 * bare plugin name on the way becomes {type: name}. A list item goes by index or by label. */
ow_status assign_path(ow_value *root, const char *path, place where, const ow_value *value,
                      ow_error *error);

/* Whether `path` is `ancestor` or lies below it. */
bool path_within(const char *path, const char *ancestor);

#endif
