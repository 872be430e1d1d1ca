/* The walk against the exact solve and the textbook walker, on every shape of network. */
#include "cells.h"
#include <harness.h>
#include <math.h>
#include <textbook.h>

static const double PRECISION = 0.004;

static const ow_value *walk_and_solve(const char *network) {
    const ow_value *document = run_spec(
        "{network: %s, estimators: [{type: wdm, precision: %g}, kirchhoff]}", network, PRECISION);
    const ow_value *walk = value_at(document, "cases.0.estimates.wdm");
    const ow_value *exact = value_at(document, "cases.0.estimates.kirchhoff");
    cr_assert(ow_get_boolean(walk, "converged"), "%s", ow_get_text(walk, "reason"));

    const ow_quantity sigma = quantity_at(walk, "sigma");
    cr_expect_leq(sigma.error, PRECISION * sigma.value);
    EXPECT_AGREES(sigma, quantity_at(exact, "sigma").value);
    EXPECT_AGREES(quantity_at(walk, "D_w"), quantity_at(exact, "D_w").value);
    const size_t dimension = ow_count(value_at(walk, "tensor.value"));
    for (size_t row = 0; row < dimension; row++)
        for (size_t column = 0; column < dimension; column++)
            EXPECT_AGREES(ow_tensor_entry(ow_get(walk, "tensor"), row, column),
                          ow_tensor_entry(ow_get(exact, "tensor"), row, column).value);
    return walk;
}

Test(answers, gasket) {
    for (int level = 0; level <= 5; level++) {
        const ow_value *walk = walk_and_solve(text_of("{type: sierpinski, level: %d}", level));
        EXPECT_AGREES(quantity_at(walk, "sigma"), pow(0.6, level));
    }
}

Test(answers, lattices) {
    walk_and_solve("square");
    walk_and_solve("{type: square, size: 40}");
    walk_and_solve("{type: equilateral, level: 3}");
    walk_and_solve("{type: triangular, size: 3, conductance: [1, 2, 3]}");
    walk_and_solve("{type: triangular, conductance: [1, 0.37, 12.9]}");
}

Test(answers, irregular_cell) { walk_and_solve(IRREGULAR_CELL); }

Test(answers, slow_axis) { walk_and_solve(text_of(LAYERS, 0.01, 0.5)); }

Test(answers, resistors_in_series) {
    const ow_value *walk = walk_and_solve(
        "{type: cell, vectors: [[3]], nodes: {a: [0], b: [0.2], c: [2]}, bonds: [{from: a, to: b},"
        " {from: b, to: c, conductance: 2}, {from: c, to: a, shift: [1], conductance: 3}]}");
    EXPECT_AGREES(ow_tensor_entry(ow_get(walk, "tensor"), 0, 0), 3 / (1 + 1 / 2.0 + 1 / 3.0));
}

Test(answers, three_dimensions) {
    const double conductances[] = {1, 0.31};
    for (size_t index = 0; index < 2; index++)
        walk_and_solve(
            text_of("{type: cell, vectors: [[1, 0, 0], [0.2, 1, 0], [0, 0.3, 2]],"
                    " nodes: {a: [0, 0, 0], b: [0.3, 0.4, 0.7]}, bonds: [{from: a, to: b},"
                    " {from: b, to: a, shift: [1, 0, 0], conductance: %g},"
                    " {from: b, to: a, shift: [0, 1, 0]}, {from: b, to: a, shift: [0, -1, 1]},"
                    " {from: a, to: a, shift: [0, 0, 1]}]}",
                    conductances[index]));
}

Test(answers, crossing_wires_and_an_island) {
    walk_and_solve("{type: cell, vectors: [[1, 0], [0, 1]], nodes: {a: [0, 0], b: [0.3, 0],"
                   " c: [0.5, 0.5], d: [0.1, 0.7], e: [0.2, 0.7], lone: [0.9, 0.9]}, bonds: ["
                   " {from: a, to: b}, {from: b, to: a, shift: [1, 0], conductance: 2},"
                   " {from: c, to: c, shift: [0, 1], conductance: 0.17},"
                   " {from: d, to: e, conductance: 1000}]}");
}

Test(answers, a_direction_that_does_not_wrap_is_exactly_zero) {
    const ow_value *walk =
        walk_and_solve("{type: cell, vectors: [[1, 0], [0, 1]], nodes: {a: [0, 0], b: [0.3, 0.4]},"
                       " bonds: [{from: a, to: b}, {from: b, to: a, shift: [1, 0]}]}");
    cr_expect_eq(number_at(walk, "tensor.value.1.1"), 0);
    cr_expect_eq(number_at(walk, "tensor.error.1.1"), 0);
}

Test(answers, diagonal_wire) {
    walk_and_solve("{type: cell, vectors: [[1, 0], [0, 2]], nodes: {a: [0, 0], b: [0.7, 0.4]},"
                   " bonds: [{from: a, to: b}, {from: b, to: a, shift: [1, 1]}]}");
}

Test(answers, long_shifts) {
    walk_and_solve("{type: cell, vectors: [[1]], nodes: {a: [0]},"
                   " bonds: [{from: a, to: a, shift: [1000]}, {from: a, to: a, shift: [1]}]}");
}

Test(answers, a_rare_long_bond_is_not_missed) {
    const ow_value *walk =
        run_spec("{network: {type: cell, vectors: [[1]], nodes: {a: [0]}, bonds: [{from: a, to: a,"
                 " shift: [1]}, {from: a, to: a, shift: [1000], conductance: 1e-6}]},"
                 " estimators: [{type: wdm, precision: 0.1, max_moves: 1e7}]}");
    cr_expect_not(ow_boolean(value_at(walk, "cases.0.estimates.wdm.converged")));

    const ow_value *commoner =
        run_spec("{network: {type: cell, vectors: [[1]], nodes: {a: [0]}, bonds: [{from: a, to: a,"
                 " shift: [1]}, {from: a, to: a, shift: [500], conductance: 4e-6}]},"
                 " estimators: [{type: wdm, precision: 0.1}]}");
    EXPECT_AGREES(quantity_at(commoner, "cases.0.estimates.wdm.sigma"), 2);
}

Test(answers, extreme_units) {
    walk_and_solve("{type: cell, vectors: [[3e-9]], nodes: {a: [0], b: [1e-9]}, bonds: ["
                   " {from: a, to: b, conductance: 1e-30},"
                   " {from: b, to: a, shift: [1], conductance: 1.7e-30}]}");
}

Test(answers, textbook_walker_agrees) {
    const char *const networks[] = {"{type: sierpinski, level: 1}", IRREGULAR_CELL};
    for (size_t index = 0; index < 2; index++) {
        textbook_walk plain = {.window = 100, .windows = 20000};
        visit_network(text_of("{network: %s, estimators: [wdm]}", networks[index]), textbook_visit,
                      &plain);
        const ow_quantity tuned = quantity_at(walk_and_solve(networks[index]), "D_w");
        EXPECT_NEAR(tuned.value, plain.diffusivity.value,
                    4 * hypot(tuned.error, plain.diffusivity.error));
    }
}
