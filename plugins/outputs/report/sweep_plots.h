/* The plots that nobody asked for: each quantity against each swept number. */
#ifndef OHMWALK_REPORT_SWEEP_PLOTS_H
#define OHMWALK_REPORT_SWEEP_PLOTS_H

#include <ohmwalk/context.h>

/* Adds them to "plots" in `results`. A plot that lacks some series lists their names as the keys of
 * a map "left_out". A plot needs a series of two points. */
OW_CHECKED ow_status plot_sweep(ow_context *context, const ow_value *cases, ow_value *results);

/* "level 2, square": a case's parameters, less the one at `skipped` (or NULL). */
const char *describe_case(ow_context *context, const ow_value *entry, const char *skipped);

#endif
