/* A network from an igraph graph: one that igraph knows by name, with its nodes on a circle. */
#include <ohmwalk/igraph.h>
#include <ohmwalk/plugin.h>

typedef struct request {
    const char *name;
    ow_network *network;
} request;

/* Should a call fail, igraph destroys what IGRAPH_FINALLY has been given. */
static igraph_error_t add_famous(void *data) {
    const request *wanted = data;
    igraph_t graph;
    IGRAPH_CHECK(igraph_famous(&graph, wanted->name));
    IGRAPH_FINALLY(igraph_destroy, &graph);
    igraph_matrix_t layout;
    IGRAPH_MATRIX_INIT_FINALLY(&layout, 0, 0);
    IGRAPH_CHECK(igraph_layout_circle(&graph, &layout, igraph_vss_all()));
    ow_add_graph(wanted->network, &graph, &layout, NULL);
    igraph_matrix_destroy(&layout);
    igraph_destroy(&graph);
    IGRAPH_FINALLY_CLEAN(2);
    return IGRAPH_SUCCESS;
}

static ow_status build(ow_context *context, const ow_value *parameters, ow_network *network) {
    network->dimension = 2;
    request wanted = {ow_get_text(parameters, "graph"), network};
    OW_TRY(ow_with_igraph(context, add_famous, &wanted));
    if (ow_build_failed(network)) return OW_OK; /* the framework reports why */
    ow_add_terminal(network, "a", network->bonds[0].tail);
    ow_add_terminal(network, "b", network->bonds[0].head);
    return OW_OK;
}

OW_PLUGIN(.kind = OW_NETWORK, .name = "famous", .summary = "A graph that igraph knows by name",
          .parameters = OW_PARTS({"graph", "its name", "Petersen", .form = OW_NAME}),
          .build = build);
