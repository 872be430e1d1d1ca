/* A strip: the periodic array, cut so that it runs on along the first cell vector alone. */
#include <ohmwalk/plugin.h>

/* A bond's shift is the cell in which its head lies. */
static bool stays_in_strip(const ow_bond *bond) {
    return bond->shift.at[1] == 0 && bond->shift.at[2] == 0;
}

/* Changes the finite piece in place, after the modifiers. */
static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    (void)parameters;
    if (!ow_has_cell(network))
        return OW_REFUSE(context, NULL, "a strip needs a network with cell vectors");

    /* Twins are nodes that lie whole cell vectors apart. The list is freed when this returns. */
    ow_twin *twins;
    size_t count;
    OW_TRY(ow_find_twins(context, network, &twins, &count));
    OW_TRY(ow_glue_twins(context, network, twins, count));
    ow_filter_bonds(network, stays_in_strip);
    network->period_count = 1; /* sigma is the mean over this many axes */
    return OW_OK;
}

OW_PLUGIN(.kind = OW_BOUNDARY, .name = "frozen-boundary",
          .summary = "Repeats the cell along its first vector only", .build = build);
