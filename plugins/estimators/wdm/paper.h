/* The protocol of Van Siclen, "Conductivity properties of the Sierpinski triangle":
 * D_w(t) = <R^2> / 2dt over walks of time t that are cut from uninterrupted ones. */
#ifndef OHMWALK_WDM_PAPER_H
#define OHMWALK_WDM_PAPER_H

#include <ohmwalk/plugin.h>

bool paper_is_asked(const ow_value *parameters);

/* Refuses parameters that do not go with the protocol chosen. */
OW_CHECKED ow_status paper_check(ow_context *context, const ow_value *parameters);

/* For a network of rank 1 or more. */
OW_CHECKED ow_status paper_estimate(ow_context *context, const ow_value *parameters,
                                    const ow_network *network, ow_value *results);

#endif
