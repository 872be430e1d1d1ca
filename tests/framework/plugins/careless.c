/* A generator of two nodes that makes the mistake that it is asked for. */
#include <math.h>
#include <ohmwalk/plugin.h>
#include <string.h>

static bool asked(const ow_value *parameters, const char *mistake) {
    return strcmp(ow_get_text(parameters, "mistake"), mistake) == 0;
}

static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    (void)context;
    network->dimension = asked(parameters, "dimension") ? 4 : 2;
    network->vectors.row[0] = OW_VECTOR(1, 0);
    network->vectors.row[1] = asked(parameters, "vectors") ? OW_VECTOR(2, 0) : OW_VECTOR(0, 1);
    if (asked(parameters, "empty")) return OW_OK;
    const ow_node a = ow_add_node(network, OW_VECTOR(0, 0));
    const ow_node b = ow_add_node(network, OW_VECTOR(asked(parameters, "position") ? NAN : 0.5, 0));
    ow_add_bond(network, a, asked(parameters, "end") ? 7 : b,
                asked(parameters, "negative") ? -1 : 1);
    ow_add_shifted_bond(network, b, a, 1, OW_POINT(1, 0, asked(parameters, "shift")));
    ow_add_terminal(network, "a", a);
    ow_add_name(network, asked(parameters, "name") ? "a" : "b", b);
    return OW_OK;
}

OW_PLUGIN(.kind = OW_NETWORK, .name = "careless", .summary = "makes mistakes", .build = build,
          .parameters = OW_PARTS({.name = "mistake", .form = OW_NAME, .fallback = "none"}));
