/* Records the steps along one family of bonds with one component reversed, while the bonds still
 * join the same nodes. No real network behaves so: it serves to study that slip of bookkeeping. */
#include <math.h>
#include <ohmwalk/plugin.h>

/* Lets a direction be typed to four digits. */
static const double PARALLEL_WITHIN = 1e-3;

static bool is_parallel(ow_vector step, ow_vector direction) {
    const double along = ow_dot(step, direction);
    return along * along > (1 - PARALLEL_WITHIN * PARALLEL_WITHIN) * ow_dot(step, step) *
                               ow_dot(direction, direction);
}

static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    const int32_t axis = ow_get_text(parameters, "axis")[0] - 'x';
    if (axis >= network->dimension)
        return OW_REFUSE(context, ow_get(parameters, "axis"), "the network has only %d dimensions",
                         network->dimension);
    ow_vector *detours = ow_edit_detours(network);
    if (!detours) return OW_NO_MEMORY;

    const ow_vector direction = ow_vector_of(ow_get(parameters, "direction"));
    size_t mirrored = 0;
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        const ow_vector step = ow_bond_step(network, bond);
        if (!is_parallel(step, direction)) continue;
        detours[bond].at[axis] -= 2 * step.at[axis];
        mirrored++;
    }
    if (mirrored == 0)
        return OW_REFUSE(context, ow_get(parameters, "direction"),
                         "no bond lies in this direction");
    ow_note(network->facts, "steps are recorded mirrored on purpose, so the results are not those "
                            "of a real network");
    return OW_OK;
}

static const ow_parameter table[] = {
    {.name = "direction",
     .form = OW_LIST_OF,
     .parts = OW_PARTS({.form = OW_NUMBER}),
     .range = OW_BETWEEN(1, 3),
     .required = true,
     .help = "of the bonds to affect, in either sense"},
    {.name = "axis",
     .form = OW_CHOICE,
     .choices = OW_CHOICES("x", "y", "z"),
     .fallback = "y",
     .help = "the component to reverse"},
    {0},
};

OW_PLUGIN(.kind = OW_MODIFIER, .name = "mirror-step",
          .summary = "Records the steps along one family of bonds mirrored, to study that slip",
          .parameters = table, .build = build);
