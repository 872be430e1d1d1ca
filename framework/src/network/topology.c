/* Components, and the directions in which they wrap. A spanning forest places every node in some
 * cell of the array; a bond that disagrees with that placing closes a loop round the cell. */
#include "network/network.h"

#include <math.h>

/* What is left of a unit vector, after removing its known directions, by rounding alone. */
static const double ROUNDING = 1e-10;

typedef struct forest {
    const ow_network *network;
    uint32_t *order;   /* parents come before their children */
    ow_node *parent;   /* OW_NO_NODE at a root */
    ow_arc *to_child;  /* from each node's parent */
    ow_point *cell;    /* in which the forest reaches each node */
    ow_vector *detour; /* summed from the root; NULL when the network has none */
} forest;

static igraph_error_t search(void *data) {
    forest *trees = data;
    igraph_vector_int_t order = {0};
    igraph_vector_int_t parents = {0};
    igraph_error_t code = igraph_vector_int_init(&order, 0);
    if (!code) code = igraph_vector_int_init(&parents, 0);
    if (!code)
        code = igraph_bfs(ow_graph_of(trees->network), 0, NULL, IGRAPH_ALL, true, NULL, &order,
                          NULL, &parents, NULL, NULL, NULL, NULL, NULL);
    for (size_t i = 0; !code && i < trees->network->node_count; i++) {
        trees->order[i] = (uint32_t)VECTOR(order)[i];
        trees->parent[i] = VECTOR(parents)[i] < 0 ? OW_NO_NODE : (ow_node)VECTOR(parents)[i];
    }
    igraph_vector_int_destroy(&parents);
    igraph_vector_int_destroy(&order);
    return code;
}

static ow_status grow_forest(ow_context *context, forest *trees) {
    const ow_network *network = trees->network;
    OW_NEW(context, trees->order, network->node_count);
    OW_NEW(context, trees->parent, network->node_count);
    OW_TRY(ow_with_igraph(context, search, trees));
    OW_NEW(context, trees->to_child, network->node_count);
    OW_NEW(context, trees->cell, network->node_count);
    if (network->detours) OW_NEW(context, trees->detour, network->node_count);

    for (size_t index = 0; index < network->bond_count; index++) {
        const ow_bond *bond = &network->bonds[index];
        if (trees->parent[bond->head] == bond->tail)
            trees->to_child[bond->head] = (ow_arc)(2 * index);
        if (trees->parent[bond->tail] == bond->head)
            trees->to_child[bond->tail] = (ow_arc)(2 * index + 1);
    }
    return OW_OK;
}

/* Returns the number of components. */
static size_t place_nodes(forest *trees, uint32_t *component) {
    const ow_network *network = trees->network;
    uint32_t count = 0;
    for (size_t i = 0; i < network->node_count; i++) {
        const ow_node node = trees->order[i];
        const ow_node parent = trees->parent[node];
        component[node] = parent == OW_NO_NODE ? count++ : component[parent];
        if (parent == OW_NO_NODE) continue;
        const size_t bond = ow_arc_bond(trees->to_child[node]);
        const int32_t sign = ow_arc_sign(trees->to_child[node]);
        trees->cell[node] = ow_point_add(trees->cell[parent], sign, network->bonds[bond].shift);
        if (trees->detour)
            trees->detour[node] =
                ow_add_scaled(trees->detour[parent], sign, network->detours[bond]);
    }
    return count;
}

/* The displacement round the loop that a bond closes, if there is any. */
static bool closes_open_loop(const forest *trees, size_t index, ow_vector *displacement) {
    const ow_network *network = trees->network;
    const ow_bond *bond = &network->bonds[index];
    const ow_point cells = ow_point_add(ow_point_add(trees->cell[bond->tail], 1, bond->shift), -1,
                                        trees->cell[bond->head]);
    if (!trees->detour && ow_point_is_zero(cells)) return false;
    *displacement = ow_combine(&network->vectors, cells);
    if (!trees->detour) return ow_dot(*displacement, *displacement) > 0;

    const ow_vector before = ow_add_scaled(trees->detour[bond->tail], 1, network->detours[index]);
    const ow_vector after = trees->detour[bond->head];
    *displacement = ow_add_scaled(*displacement, 1, ow_add_scaled(before, -1, after));
    return ow_dot(*displacement, *displacement) >
           ROUNDING * ROUNDING * (ow_dot(before, before) + ow_dot(after, after));
}

static ow_vector outside(const ow_matrix *span, int32_t rank, ow_vector vector) {
    for (int32_t i = 0; i < rank; i++)
        vector = ow_add_scaled(vector, -ow_dot(vector, span->row[i]), span->row[i]);
    return vector;
}

static ow_vector unit(ow_vector vector) {
    const double length = sqrt(ow_dot(vector, vector));
    for (int32_t axis = 0; axis < OW_AXES; axis++)
        vector.at[axis] =
            fabs(vector.at[axis]) > 1e-3 * ROUNDING * length ? vector.at[axis] / length : 0;
    return vector;
}

static void widen_span(ow_topology *topology, ow_vector displacement) {
    if (topology->rank == OW_AXES) return;
    const ow_vector novel = outside(&topology->directions, topology->rank, unit(displacement));
    if (ow_dot(novel, novel) <= ROUNDING * ROUNDING) return;
    /* A second pass removes what cancellation left of the known directions. */
    const ow_vector direction = unit(outside(&topology->directions, topology->rank, unit(novel)));
    topology->directions.row[topology->rank++] = direction;
}

/* The same span, from the projections of the Cartesian axes. Some axis always keeps a third of
 * its square in what is left of the span, so none need be divided by a small length. */
static ow_matrix along_axes(const ow_matrix *span, int32_t rank) {
    ow_matrix tidy = {0};
    int32_t found = 0;
    for (int32_t attempt = 0; found < rank && attempt < OW_AXES * OW_AXES; attempt++) {
        ow_vector axis = {{0}};
        axis.at[attempt % OW_AXES] = 1;
        const ow_vector inside = ow_add_scaled(axis, -1, outside(span, rank, axis));
        const ow_vector novel = outside(&tidy, found, inside);
        if (ow_dot(novel, novel) > 0.3) tidy.row[found++] = unit(unit(novel));
    }
    return tidy;
}

static ow_status count_conducting_nodes(ow_context *context, ow_network *network) {
    bool *conducts = NULL;
    OW_NEW(context, conducts, network->node_count);
    for (size_t index = 0; index < network->bond_count; index++)
        conducts[network->bonds[index].tail] = conducts[network->bonds[index].head] = true;
    for (size_t node = 0; node < network->node_count; node++)
        network->topology.conducting_nodes += conducts[node];
    return OW_OK;
}

ow_status topology_find(ow_context *context, ow_network *network) {
    pool *memory = &store_of(network)->memory;
    ow_topology *topology = &network->topology;
    *topology = (ow_topology){0};
    forest trees = {.network = network};
    OW_TRY(grow_forest(context, &trees));

    uint32_t *component = pool_allocate(memory, network->node_count, sizeof *component);
    if (!component) return OW_NO_MEMORY;
    topology->component = component;
    topology->component_count = place_nodes(&trees, component);

    bool *wraps = pool_allocate(memory, topology->component_count, sizeof *wraps);
    if (!wraps) return OW_NO_MEMORY;
    topology->wraps = wraps;
    for (size_t index = 0; network->period_count > 0 && index < network->bond_count; index++) {
        ow_vector displacement;
        if (!closes_open_loop(&trees, index, &displacement)) continue;
        wraps[component[network->bonds[index].tail]] = true;
        widen_span(topology, displacement);
    }
    topology->directions = along_axes(&topology->directions, topology->rank);
    return count_conducting_nodes(context, network);
}
