/* Records sigma, D_w and the tensor from the power that a field dissipates. */
#include "conductivity.h"

#include "ceiling.h"

#include <math.h>
#include <string.h>

/* Stored results are known by these words. */
#define ONE_AXIS_NOTE                                                                              \
    "Between electrodes only the tensor's entry along their axis is measured; the others are "     \
    "given as 0."

void dissipation_add(dissipation *power, ow_vector left, ow_vector right, ow_quantity entry) {
    for (int32_t row = 0; row < OW_AXES; row++)
        for (int32_t column = 0; column < OW_AXES; column++) {
            const double share = left.at[row] * right.at[column];
            if (share == 0) continue;
            power->value.row[row].at[column] += share * entry.value;
            power->error.row[row].at[column] += fabs(share) * entry.error;
        }
}

static ow_matrix divided(const ow_matrix *matrix, double divisor) {
    ow_matrix quotient;
    for (int32_t row = 0; row < OW_AXES; row++)
        for (int32_t column = 0; column < OW_AXES; column++)
            quotient.row[row].at[column] = matrix->row[row].at[column] / divisor;
    return quotient;
}

static ow_quantity share(double trace, double error, double divisor) {
    if (trace == 0 && error == 0) return (ow_quantity){0, 0};
    return (ow_quantity){trace / divisor, error / divisor};
}

/* Not finite, and so recorded as null, when sigma is 0. */
static ow_quantity over_sigma(double conductivity, ow_quantity sigma) {
    const double ratio = conductivity / sigma.value;
    return (ow_quantity){ratio, fabs(ratio * (sigma.error / sigma.value))};
}

/* Between plates, only the axis of the first cell vector was measured. */
static void record_tortuosities(const ow_network *network, const ow_matrix *value,
                                const ow_matrix *error, ow_value *results) {
    static const char *const KEYS[OW_AXES] = {"tortuosity_x", "tortuosity_y", "tortuosity_z"};
    if (network->mean_conductivity <= 0 || network->period_count == 0) return;
    int32_t blocked = 0;
    for (int32_t axis = 0; axis < network->dimension && axis < OW_AXES; axis++) {
        if (network->has_plate && network->vectors.row[0].at[axis] == 0) continue;
        const ow_quantity along = {value->row[axis].at[axis], error->row[axis].at[axis]};
        ow_put_quantity(results, KEYS[axis], over_sigma(network->mean_conductivity, along));
        blocked += along.value == 0;
    }
    if (blocked > 0 && blocked < network->dimension && !network->has_plate)
        ow_note(results, "Some axis carries no current. sigma is the mean over all axes, and so is "
                         "low, and the tortuosity high; see those of the single axes.");
}

static void record_medium(const ow_network *network, ow_quantity sigma, ow_value *results) {
    if (network->mean_conductivity > 0)
        ow_put_quantity(results, "tortuosity", over_sigma(network->mean_conductivity, sigma));
    if (network->fluid_conductivity > 0)
        ow_put_quantity(results, "formation_factor",
                        over_sigma(network->fluid_conductivity, sigma));
    if (!network->is_voxels || network->period_count == 0) return;
    ow_put_real(results, "connected_porosity", network->connected_porosity);
    if (network->mean_conductivity > 0)
        ow_note(results, "The tortuosity is the mean conductivity of all voxels over sigma: it "
                         "uses the total porosity, not the connected one.");
}

void conductivity_record(const ow_network *network, const dissipation *power, ow_value *results) {
    double trace = 0;
    for (int32_t axis = 0; axis < OW_AXES; axis++)
        trace += power->value.row[axis].at[axis];

    const double per_site = network->period_count * network->host.phi;
    const double walkers = network->occupied_sites;
    const ow_quantity sigma = share(trace, power->trace_error, per_site * network->host.sites);
    ow_put_quantity(results, "sigma", sigma);
    ow_put_quantity(results, "D_w", share(trace, power->trace_error, per_site * walkers));

    /* Voxels outside the sample are in the cell, but not in the host. */
    const double volume = ow_get(network->facts, "outside")
                              ? network->host.phi * network->host.sites
                              : ow_spanned_volume(&network->vectors, network->dimension);
    const ow_matrix value = divided(&power->value, volume);
    const ow_matrix error = divided(&power->error, volume);
    ow_put_tensor(results, "tensor", network->dimension, &value, &error);
    conductivity_record_ceilings(network, trace, results);
    record_medium(network, sigma, results);
    record_tortuosities(network, &value, &error, results);
    if (network->has_plate && network->dimension > 1) ow_note(results, ONE_AXIS_NOTE);
}

bool conductivity_has_one_axis(const ow_value *results) {
    const ow_value *notes = ow_get(results, "notes");
    for (size_t index = 0; index < ow_count(notes); index++) {
        const char *note = ow_text(ow_item(notes, index));
        if (note && strcmp(note, ONE_AXIS_NOTE) == 0) return true;
    }
    return false;
}

ow_status conductivity_record_none(ow_context *context, const ow_network *network,
                                   ow_value *results) {
    if (!ow_has_cell(network))
        return OW_REFUSE(context, NULL,
                         "a conductivity needs node positions and cell vectors, and this network "
                         "has no %s; give it those, or use the estimator 'resistance'",
                         network->dimension == 0 ? "positions"
                                                 : "cell vectors (the key 'vectors')");
    if (network->period_count == 0)
        ow_warn(context, NULL,
                "the conductivity of a finite piece is 0, since no current leaves it. Give this "
                "estimator 'boundary: periodic', 'mirror' or 'electrodes', or use 'resistance'");
    conductivity_record(network, &(dissipation){0}, results);
    ow_note(results, "%s, so no current flows and the conductivity is exactly 0",
            network->period_count == 0 ? "the boundary is not periodic"
            : network->has_plate       ? "no cluster joins the electrodes"
                                       : "no cluster wraps round the cell");
    return OW_OK;
}
