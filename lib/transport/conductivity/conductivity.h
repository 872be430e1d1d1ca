/* The one place where a network's response to a field becomes sigma, D_w and the tensor. */
#ifndef OHMWALK_CONDUCTIVITY_H
#define OHMWALK_CONDUCTIVITY_H

#include <ohmwalk/plugin.h>

/* E, the power that one cell dissipates in a unit field: the tensor times the cell's volume. */
typedef struct dissipation {
    ow_matrix value;
    ow_matrix error;
    double trace_error; /* not the sum of the diagonal's errors, when those are correlated */
} dissipation;

/* Adds one entry of E, taken along the directions `left` and `right`, to the Cartesian E. */
void dissipation_add(dissipation *power, ow_vector left, ow_vector right, ow_quantity entry);

/* Records sigma, D_w and tensor; for a porous medium also tortuosity, formation_factor and
 * connected_porosity, as far as the network states what they need. */
void conductivity_record(const ow_network *network, const dissipation *power, ow_value *results);

/* Whether the results were found between electrodes, so that the tensor's zeros mean nothing. */
bool conductivity_has_one_axis(const ow_value *results);

typedef struct conductivity_bounds {
    double series;
    double parallel;
} conductivity_bounds;

/* Bounds of sigma that take no solving. Those of a network of rank 0 are both 0. */
OW_CHECKED ow_status conductivity_bounds_of(ow_context *context, const ow_network *network,
                                            conductivity_bounds *bounds);

/* For a network of rank 0: records exact zeros and a note that says why. Refuses a network that
 * has no positions or no cell, whose conductivity is not defined. */
OW_CHECKED ow_status conductivity_record_none(ow_context *context, const ow_network *network,
                                              ow_value *results);

#endif
