/* Nodes that coincide, or nearly, but are not one. Gaps are measured in the shortest bond of the
 * two nodes, so a pair that is bonded never counts. */
#include "survey.h"

#include <stdlib.h>

static const char CHECK[] = "gluing";

static const double LATTICE_GAP = 0.3; /* no two sites of a lattice are this close */
static const double NARROW_GAP = 0.05;
static const double ROUNDING_GAP = 1e-3;
static const double MOST_BINS = 1e6; /* along an axis */

typedef struct binned {
    int64_t bin;
    ow_node node;
} binned;

/* Bins over the cell; for a finite piece, over a box so large that its images are far away. */
typedef struct grid {
    ow_matrix box;
    ow_matrix reciprocal;
    ow_point bins;
    binned *nodes; /* those with bonds, by bin */
    size_t count;
} grid;

typedef struct pair {
    ow_node one, other;
    ow_point cells; /* by which they lie apart */
    double distance;
    double gap;
} pair;

static ow_matrix box_around(const survey *seen) {
    const ow_network *network = seen->network;
    ow_matrix box = {0};
    double reach = seen->median_length;
    for (size_t node = 1; node < network->node_count; node++)
        reach = fmax(reach,
                     ow_length(ow_add_scaled(network->positions[node], -1, network->positions[0])));
    for (int32_t axis = 0; axis < network->dimension; axis++)
        box.row[axis].at[axis] = 5 * reach;
    return box;
}

static int64_t bin_of(const grid *map, ow_vector position, ow_point offset) {
    int64_t bin = 0;
    for (int32_t axis = 0; axis < OW_AXES; axis++) {
        const double along = ow_dot(map->reciprocal.row[axis], position);
        const int64_t bins = map->bins.at[axis];
        const int64_t own = (int64_t)((along - floor(along)) * (double)bins);
        bin = bin * bins + (own + offset.at[axis] + bins) % bins;
    }
    return bin;
}

static int by_bin(const void *a, const void *b) {
    const binned *one = a, *other = b;
    if (one->bin != other->bin) return one->bin < other->bin ? -1 : 1;
    return (one->node > other->node) - (one->node < other->node);
}

/* Bins are no wider than the mean spacing, so that long bonds do not make the search quadratic. */
static ow_status fill_grid(const survey *seen, grid *map) {
    const ow_network *network = seen->network;
    const double room = ow_spanned_volume(&map->box, network->dimension);
    const double width = fmin(LATTICE_GAP * seen->median_length,
                              pow(room / (double)network->node_count, 1.0 / network->dimension));
    map->bins = OW_POINT(1, 1, 1);
    for (int32_t axis = 0; axis < network->dimension; axis++)
        map->bins.at[axis] =
            (int32_t)fmax(1, fmin(1 / (width * ow_length(map->reciprocal.row[axis])), MOST_BINS));
    OW_NEW(seen->context, map->nodes, network->node_count);
    for (ow_node node = 0; node < network->node_count; node++)
        if (isfinite(seen->shortest[node]))
            map->nodes[map->count++] =
                (binned){bin_of(map, network->positions[node], OW_POINT(0)), node};
    qsort(map->nodes, map->count, sizeof *map->nodes, by_bin);
    return OW_OK;
}

static size_t first_after(const grid *map, binned key) {
    size_t low = 0;
    for (size_t high = map->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (by_bin(&map->nodes[middle], &key) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void search_bin(const survey *seen, const grid *map, binned key, pair *closest) {
    const ow_vector *positions = seen->network->positions;
    for (size_t at = first_after(map, key); at < map->count && map->nodes[at].bin == key.bin;
         at++) {
        const ow_node other = map->nodes[at].node;
        const ow_vector step = ow_add_scaled(positions[other], -1, positions[key.node]);
        const ow_point cells = cells_in(&map->reciprocal, step);
        const double distance = ow_length(ow_add_scaled(step, -1, ow_combine(&map->box, cells)));
        const double bond = fmin(seen->shortest[key.node], seen->shortest[other]);
        if (distance < closest->gap * bond)
            *closest = (pair){key.node, other, cells, distance, distance / bond};
    }
}

static pair closest_pair(const survey *seen, const grid *map) {
    pair closest = {.one = OW_NO_NODE, .gap = LATTICE_GAP};
    const int32_t neighbours = (int32_t)lround(pow(3, seen->network->dimension));
    for (size_t at = 0; at < map->count && closest.gap > 0; at++) {
        const ow_node node = map->nodes[at].node;
        for (int32_t near = 0; near < neighbours; near++) {
            const ow_point offset = OW_POINT(near % 3 - 1, near / 3 % 3 - 1, near / 9 - 1);
            const binned key = {bin_of(map, seen->network->positions[node], offset), node};
            search_bin(seen, map, key, &closest);
        }
    }
    return closest;
}

/* Among many scattered nodes some come close by chance, so there the bar falls with their number.
 */
static verdict judge(const survey *seen, const pair *closest) {
    const ow_network *network = seen->network;
    if (closest->one == OW_NO_NODE) return SOUND;
    if (seen->is_regular && seen->states_host) return FAULT;
    if (closest->gap >= NARROW_GAP) return SOUND;
    const double crowd = fmax(1, (double)network->node_count / 30);
    const bool breaks_path =
        !ow_point_is_zero(closest->cells) && network->topology.rank < network->dimension;
    const double bar = breaks_path ? NARROW_GAP : ROUNDING_GAP;
    return closest->gap < bar / (seen->is_regular && breaks_path ? 1 : crowd) ? FAULT : REMARK;
}

static void report(const survey *seen, const pair *closest, verdict outcome) {
    const phrase one = node_phrase(seen->network, closest->one);
    const phrase other = node_phrase(seen->network, closest->other);
    if (ow_point_is_zero(closest->cells))
        record(seen, CHECK, outcome,
               "%s and %s are %.3g apart and not joined. Was one site added twice? ow_site gives "
               "one node for each site, and ow_add_node a new one every time",
               one.text, other.text, closest->distance);
    else
        record(seen, CHECK, outcome,
               "%s and %s miss being %s cells apart by %.3g, so they were not glued. Is a cell "
               "vector a little off, or a coordinate rounded?",
               one.text, other.text, shift_phrase(seen->network, closest->cells).text,
               closest->distance);
}

ow_status check_gluing(const survey *seen) {
    const ow_network *network = seen->network;
    if (network->dimension == 0 || seen->median_length == 0) return OW_OK;
    grid map = {.box = seen->is_periodic ? network->vectors : box_around(seen)};
    if (!ow_reciprocal(&map.box, network->dimension, &map.reciprocal)) return OW_OK;
    OW_TRY(fill_grid(seen, &map));
    const pair closest = closest_pair(seen, &map);
    const verdict outcome = judge(seen, &closest);
    if (outcome == SOUND)
        record(seen, CHECK, SOUND, "no two nodes nearly coincide");
    else
        report(seen, &closest, outcome);
    return OW_OK;
}
