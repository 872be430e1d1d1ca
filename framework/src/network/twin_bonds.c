/* Finding and dropping the bonds that are one bond of the periodic array. */
#include "network/network.h"

#include <stdlib.h>
#include <string.h>

/* A bond as it will be once its ends are glued. It has no padding, so memcmp orders it. */
typedef struct glued_bond {
    ow_node tail;
    ow_node head;
    ow_point shift;
} glued_bond;

typedef struct edge_bond {
    glued_bond glued;
    ow_point cell; /* in which its tail stands */
    size_t index;
} edge_bond;

typedef struct edge_nodes {
    ow_twin *twins;
    size_t count;
    bool *repeats; /* of each node: whether it is a twin or the original of one */
} edge_nodes;

static int order_of(size_t a, size_t b) { return (a > b) - (a < b); }

static int node_against_twin(const void *node, const void *twin) {
    return order_of(*(const ow_node *)node, ((const ow_twin *)twin)->node);
}

static int by_place(const void *a, const void *b) {
    const edge_bond *one = a, *other = b;
    const int order = memcmp(&one->glued, &other->glued, sizeof one->glued);
    return order ? order : order_of(one->index, other->index);
}

static int by_bond(const void *a, const void *b) {
    return order_of(((const ow_twin_bond *)a)->bond, ((const ow_twin_bond *)b)->bond);
}

static ow_twin site_of(const edge_nodes *edge, ow_node node) {
    const ow_twin *twin = bsearch(&node, edge->twins, edge->count, sizeof *twin, node_against_twin);
    return twin ? *twin : (ow_twin){.node = node, .original = node};
}

/* Of the two ways to write the bond, always the same one. */
static edge_bond edge_bond_of(const edge_nodes *edge, const ow_bond *bond, size_t index) {
    const ow_twin tail = site_of(edge, bond->tail), head = site_of(edge, bond->head);
    const ow_point end = ow_point_add(head.cell, 1, bond->shift);
    const glued_bond forth = {tail.original, head.original, ow_point_add(end, -1, tail.cell)};
    const glued_bond back = {head.original, tail.original, ow_point_add(tail.cell, -1, end)};
    return memcmp(&forth, &back, sizeof forth) <= 0 ? (edge_bond){forth, tail.cell, index}
                                                    : (edge_bond){back, end, index};
}

/* Counts the bonds between repeated nodes, and lists them too unless `list` is NULL. */
static size_t gather(const ow_network *network, const edge_nodes *edge, edge_bond *list) {
    size_t count = 0;
    for (size_t index = 0; index < network->bond_count; index++) {
        const ow_bond *bond = &network->bonds[index];
        if (!edge->repeats[bond->tail] || !edge->repeats[bond->head]) continue;
        if (list) list[count] = edge_bond_of(edge, bond, index);
        count++;
    }
    return count;
}

static size_t pair_up(const edge_bond *sorted, size_t count, ow_twin_bond *twins) {
    size_t found = 0;
    const edge_bond *original = sorted;
    for (const edge_bond *bond = sorted; bond < sorted + count; bond++) {
        if (memcmp(&bond->glued, &original->glued, sizeof bond->glued) != 0) original = bond;
        if (!ow_point_is_zero(ow_point_add(bond->cell, -1, original->cell)))
            twins[found++] = (ow_twin_bond){bond->index, original->index};
    }
    qsort(twins, found, sizeof *twins, by_bond);
    return found;
}

ow_status ow_find_twin_bonds(ow_context *context, const ow_network *network, ow_twin_bond **twins,
                             size_t *count) {
    *twins = NULL;
    *count = 0;
    edge_nodes edge = {0};
    if (network->shares_edge_bonds)
        OW_TRY(ow_find_twins(context, network, &edge.twins, &edge.count));
    if (edge.count == 0) return OW_OK;
    OW_NEW(context, edge.repeats, network->node_count);
    for (size_t i = 0; i < edge.count; i++)
        edge.repeats[edge.twins[i].node] = edge.repeats[edge.twins[i].original] = true;

    const size_t candidates = gather(network, &edge, NULL);
    edge_bond *list;
    OW_NEW(context, list, candidates);
    OW_NEW(context, *twins, candidates);
    gather(network, &edge, list);
    qsort(list, candidates, sizeof *list, by_place);
    *count = pair_up(list, candidates, *twins);
    ow_release(context, list);
    ow_release(context, edge.repeats);
    ow_release(context, edge.twins);
    return OW_OK;
}

static bool has_ends(const ow_bond *bond) { return bond->tail != OW_NO_NODE; }

ow_status ow_drop_twin_bonds(ow_context *context, ow_network *network) {
    ow_twin_bond *twins;
    size_t count;
    OW_TRY(ow_find_twin_bonds(context, network, &twins, &count));
    for (size_t i = 0; i < count; i++)
        network->bonds[twins[i].bond].tail = OW_NO_NODE;
    if (count > 0) ow_filter_bonds(network, has_ends);
    return OW_OK;
}
