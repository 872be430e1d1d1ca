/* Small finite networks with known answers, and a way to run one estimator on them. */
#ifndef OHMWALK_TESTS_CIRCUITS_H
#define OHMWALK_TESTS_CIRCUITS_H

#include <harness.h>

static inline const ow_value *on_piece(const char *network, const char *estimator) {
    return ow_item(
        value_at(run_spec("network: %s\nboundary: open\nestimators: [%s]", network, estimator),
                 "cases.0.estimates"),
        0);
}

static inline const char *gasket(int level) {
    return text_of("{type: sierpinski, level: %d}", level);
}

/* Five nodes in a row; the terminals are a and e. */
static inline const char *circuit(const char *bonds) {
    return text_of("{type: cell, vectors: [[9]], nodes: {a: [0], b: [1], c: [2], d: [3], e: [4]}, "
                   "terminals: [a, e], bonds: [%s]}",
                   bonds);
}

/* Four bonds in series, each of this conductance. */
static inline const char *chain(const char *g) {
    return circuit(text_of("{from: a, to: b, conductance: %s}, {from: b, to: c, conductance: %s}, "
                           "{from: c, to: d, conductance: %s}, {from: d, to: e, conductance: %s}",
                           g, g, g, g));
}

#define TWO_PIECES "{from: a, to: b}, {from: b, to: c}, {from: d, to: e}"

/* A grid with diagonals, uneven whole conductances, and three terminals n0, n1 and far. */
static inline const char *uneven_grid(int side) {
    const char *nodes = "far: [-1, -1]", *bonds = text_of("{from: far, to: n%d}", side * side - 1);
    const int strides[] = {1, side, side + 1};
    for (int node = 0; node < side * side; node++) {
        nodes = text_of("%s, n%d: [%d, %d]", nodes, node, node % side, node / side);
        for (int way = 0; way < 3 && node + strides[way] < side * side; way++)
            bonds = text_of("%s, {from: n%d, to: n%d, conductance: %d}", bonds, node,
                            node + strides[way], 1 + (node * node + 5 * way) % 11);
    }
    return text_of("{type: cell, vectors: [[99, 0], [0, 99]], nodes: {%s}, bonds: [%s], "
                   "terminals: [n0, n1, far]}",
                   nodes, bonds);
}

#endif
