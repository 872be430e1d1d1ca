/* The probability that a walker, set on any node, is back there after a number of moves. */
#include <math.h>
#include <ohmwalk/plugin.h>

enum { WALKERS_IN_BATCH = 500 };

/* What all threads read. */
typedef struct walk {
    const ow_network *network;
    ow_incidence incidence;
    ow_seed seed;
    int64_t moves;
} walk;

/* Picks one of a node's arcs (bonds seen from that end), in proportion to its conductance. */
static ow_arc choose(const walk *plan, ow_node node, ow_stream *stream) {
    const ow_bond *bonds = plan->network->bonds;
    const ow_arc *arc = plan->incidence.arcs + plan->incidence.first[node];
    const ow_arc *last = plan->incidence.arcs + plan->incidence.first[node + 1] - 1;
    double total = 0;
    for (const ow_arc *each = arc; each <= last; each++)
        total += bonds[ow_arc_bond(*each)].conductance;
    double left = total * ow_random_uniform(stream);
    for (; arc < last; arc++) {
        left -= bonds[ow_arc_bond(*arc)].conductance;
        if (left < 0) break;
    }
    return *arc;
}

/* Each walker has a stream of its own, so the result does not depend on the threads. */
static bool comes_back(const walk *plan, uint64_t walker) {
    const ow_network *network = plan->network;
    ow_stream stream = ow_stream_open(plan->seed, walker);
    const ow_node start = (ow_node)(ow_random_uniform(&stream) * (double)network->node_count);
    if (plan->incidence.first[start] == plan->incidence.first[start + 1]) return true; /* stuck */
    ow_node node = start;
    ow_point cell = {{0}};
    for (int64_t move = 0; move < plan->moves; move++) {
        const ow_arc arc = choose(plan, node, &stream);
        cell = ow_point_add(cell, ow_arc_sign(arc), network->bonds[ow_arc_bond(arc)].shift);
        node = ow_arc_target(network, arc);
    }
    return node == start && ow_point_is_zero(cell);
}

/* One piece of work. It is short enough to finish in one call, and so keeps no state. */
static bool walk_batch(const void *plan, uint64_t batch, void *state, double *sums) {
    (void)state;
    for (uint64_t walker = 0; walker < WALKERS_IN_BATCH; walker++)
        sums[0] += comes_back(plan, batch * WALKERS_IN_BATCH + walker);
    return true;
}

static ow_status estimate(ow_context *context, const ow_value *parameters,
                          const ow_network *network, ow_value *results) {
    walk plan = {network, .seed = ow_seed_of(context),
                 .moves = ow_get_integer(parameters, "moves")};
    OW_TRY(ow_incidence_of(context, network, &plan.incidence));

    /* The framework shares the pieces among its threads, shows progress, and heeds Ctrl-C. */
    const ow_work work = {.piece_count = (uint64_t)ow_get_integer(parameters, "batches"),
                          .sum_count = 1,
                          .shared = &plan,
                          .advance = walk_batch,
                          .progress_to = 1};
    double returns = 0;
    OW_TRY(ow_work_run(context, &work, &returns));

    /* A named result reaches every output. With no return, or no miss, one count is the error. */
    const double walkers = (double)work.piece_count * WALKERS_IN_BATCH;
    const double share = returns / walkers;
    const double error = sqrt(fmax(returns * (1 - share), 1)) / walkers;
    ow_put_quantity(results, "return_probability", (ow_quantity){share, error});
    return OW_OK;
}

/* Defaults, checks and `ohmwalk describe` all come from this table. */
static const ow_parameter table[] = {
    {"moves", "of each walker", "4", .form = OW_WHOLE, .range = OW_BETWEEN(1, 2000)},
    {"batches", "of 500 walkers each", "200", .form = OW_WHOLE, .range = OW_BETWEEN(1, 1e9)},
    {0},
};

OW_PLUGIN(.kind = OW_ESTIMATOR, .name = "frozen-estimator",
          .summary = "The probability that a walker is back at its start", .parameters = table,
          .estimate = estimate);
