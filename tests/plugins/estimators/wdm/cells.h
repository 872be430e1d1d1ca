/* Networks that several tests of the walk use, as YAML. */
#ifndef OHMWALK_TESTS_WDM_CELLS_H
#define OHMWALK_TESTS_WDM_CELLS_H

/* A skewed cell with unequal conductances, a self-loop, parallel bonds and a dead end. */
#define IRREGULAR_CELL                                                                             \
    "{type: cell, vectors: [[2, 0], [0.6, 1.5]],"                                                  \
    " nodes: {a: [0, 0], b: [0.9, 0.2], c: [1.4, 1.1], d: [0.5, 0.8], e: [0.2, 0.4]}, bonds: ["    \
    " {from: a, to: b, conductance: 3.1}, {from: a, to: b, conductance: 0.4},"                     \
    " {from: b, to: c, conductance: 0.7}, {from: c, to: d, conductance: 5.3},"                     \
    " {from: d, to: e, conductance: 1.9}, {from: b, to: a, shift: [1, 0], conductance: 0.9},"      \
    " {from: c, to: a, shift: [0, 1], conductance: 1.3},"                                          \
    " {from: d, to: b, shift: [-1, 1], conductance: 0.23},"                                        \
    " {from: d, to: d, shift: [1, 0], conductance: 0.11}]}"

/* A format: rows of conductance 1 along x, joined along y by two given conductances in turn. */
#define LAYERS                                                                                     \
    "{type: cell, vectors: [[1, 0], [0, 2]], nodes: {a: [0, 0], b: [0, 1]}, bonds: ["              \
    " {from: a, to: a, shift: [1, 0]}, {from: b, to: b, shift: [1, 0]},"                           \
    " {from: a, to: b, conductance: %g}, {from: b, to: a, shift: [0, 1], conductance: %g}]}"

#endif
