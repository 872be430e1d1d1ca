/* Disorder: multiplies each conductance by a random factor whose logarithm is uniform about 0.
 * A factor and its inverse are equally likely, so by duality a large square lattice keeps its
 * sigma. */
#include <math.h>
#include <ohmwalk/plugin.h>

/* Changes the finite piece in place, before the boundary rule. */
static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    const double contrast = ow_get_real(parameters, "contrast");
    /* The seed follows from the spec's, and differs for each case, sample and modifier. */
    const ow_seed seed = ow_seed_of(context);
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        ow_stream stream = ow_stream_open(seed, bond);
        network->bonds[bond].conductance *= pow(contrast, ow_random_uniform(&stream) - 0.5);
    }
    return OW_OK;
}

/* Defaults, checks and `ohmwalk describe` all come from this table. */
static const ow_parameter table[] = {
    {"contrast", "the largest factor over the smallest", "10", .form = OW_NUMBER,
     .range = OW_AT_LEAST(1)},
    {0},
};

OW_PLUGIN(.kind = OW_MODIFIER, .name = "frozen-modifier",
          .summary = "Multiplies each conductance by a log-uniform random factor",
          .parameters = table, .build = build);
