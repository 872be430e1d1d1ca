/* The benchmarks' disorder. */
#include <ohmwalk/plugin.h>

static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    (void)parameters;
    ow_stream stream = ow_stream_open(ow_seed_of(context), 0);
    for (size_t bond = 0; bond < network->bond_count; bond++)
        network->bonds[bond].conductance = 0.1 + 0.9 * ow_random_uniform(&stream);
    return OW_OK;
}

OW_PLUGIN(.kind = OW_MODIFIER, .name = "roughen",
          .summary = "Conductances uniform between 0.1 and 1", .build = build);
