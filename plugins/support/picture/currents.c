/* The currents of a picture: in a unit field if the network wraps, else between two terminals. */
#include "scene.h"

#include <laplacian/laplacian.h>
#include <math.h>

static const double TOLERANCE = 1e-9;

static bool conducts_along(const ow_topology *topology, int32_t axis) {
    for (int32_t i = 0; i < topology->rank; i++)
        if (fabs(topology->directions.row[i].at[axis]) > TOLERANCE) return true;
    return false;
}

static ow_status apply_field(scene *picture, laplacian_load *load) {
    const ow_topology *topology = &picture->network->topology;
    int32_t usable = 0;
    while (usable + 1 < OW_AXES && !conducts_along(topology, usable))
        usable++;
    const int32_t axis = picture->options.axis < 0 ? usable : picture->options.axis;
    if (axis >= OW_AXES || !conducts_along(topology, axis))
        return OW_REFUSE(picture->context, NULL,
                         "a field along %c drives no current in this network; one along %c does",
                         'x' + axis, 'x' + usable);
    load->field.at[axis] = 1;
    ow_append(picture->drive, sizeof picture->drive, "current in a unit field along %c",
              'x' + axis);
    return OW_OK;
}

static ow_status attach_leads(scene *picture, laplacian_load *load, bool *chosen) {
    const ow_network *network = picture->network;
    const uint32_t *component = network->topology.component;
    if (network->terminal_count < 2)
        return OW_REFUSE(picture->context, NULL,
                         "there are no currents to draw: nothing reaches round the cell, and the "
                         "network has fewer than two terminals");
    const ow_label from = network->terminals[0], to = network->terminals[1];
    if (from.node == to.node || component[from.node] != component[to.node])
        return OW_REFUSE(picture->context, NULL,
                         "there are no currents to draw: the terminals '%s' and '%s' are %s",
                         from.name, to.name, from.node == to.node ? "one node" : "not connected");
    double *leads = NULL;
    OW_NEW(picture->context, leads, network->node_count);
    leads[from.node] = -1;
    leads[to.node] = 1;
    load->leads = leads;
    chosen[component[from.node]] = true;
    ow_append(picture->drive, sizeof picture->drive, "share of the current from %.40s to %.40s",
              from.name, to.name);
    return OW_OK;
}

ow_status scene_solve(scene *picture) {
    ow_context *context = picture->context;
    const ow_network *network = picture->network;
    laplacian_load load = {.progress_to = 1};
    bool *chosen = NULL;
    OW_NEW(context, chosen, network->topology.component_count);
    const bool wraps = network->topology.rank > 0;
    OW_TRY(wraps ? apply_field(picture, &load) : attach_leads(picture, &load, chosen));

    const laplacian_options options = {LAPLACIAN_AUTO, TOLERANCE, ow_memory_limit()};
    laplacian *system = NULL;
    laplacian_solution solution;
    OW_TRY(laplacian_open(context, network, wraps ? network->topology.wraps : chosen, options,
                          &system));
    OW_TRY(laplacian_solve(system, &load, &solution));
    if (!solution.converged)
        return OW_FAIL(context, "the currents cannot be drawn: their solve did not converge");

    OW_NEW(context, picture->currents, network->bond_count);
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        picture->currents[bond] = laplacian_current(system, &solution, bond);
        picture->largest_current = fmax(picture->largest_current, fabs(picture->currents[bond]));
    }
    return OW_OK;
}
