/* What the tests of the spreading estimators share. */
#ifndef OHMWALK_TESTS_SPREADING_H
#define OHMWALK_TESTS_SPREADING_H

#include "harness.h"

#include <math.h>

#define GASKET(level) "{type: sierpinski, level: " #level "}"
#define SQUARE(size) "{type: square, size: " #size "}"

/* Separate chains along x. Terminal a ends the first, and b the last. */
#define CHAINS(size) "{type: square, size: " #size ", conductance: [1, 0]}"

/* A format: the chain a - b - c - d at x = 0, 1, 2, 3, with the given three conductances. */
#define SHORT_CHAIN                                                                                \
    "{type: cell, vectors: [[9]], nodes: {a: [0], b: [1], c: [2], d: [3]}, terminals: [a, d],"     \
    " bonds: [{from: a, to: b, conductance: %g}, {from: c, to: b, conductance: %g},"               \
    " {from: c, to: d, conductance: %g}]}"

#define OPEN_SPEC "{network: %s, boundary: open, estimators: [{label: it, type: %s}]}"

/* `estimator` is its name, and perhaps ", parameter: value". */
static inline const ow_value *results_of(const char *network, const char *estimator) {
    return value_at(run_spec(OPEN_SPEC, network, estimator), "cases.0.estimates.it");
}

static inline bool is_null(const ow_value *results, const char *key) {
    return ow_is_quantity(ow_get(results, key)) &&
           isnan(ow_quantity_of(ow_get(results, key)).value);
}

static inline void expect_same_on_any_threads(const char *network, const char *estimator) {
    const ow_value *one = results_of(network, estimator);
    const ow_value *three =
        value_at(run_spec_on(3, OPEN_SPEC, network, estimator), "cases.0.estimates.it");
    cr_expect(ow_equal(value_at(one, "d_w"), value_at(three, "d_w")) && !is_null(one, "d_w"));
    cr_expect(ow_equal(value_at(one, "plots"), value_at(three, "plots")));
}

#endif
