/* What the walk says when it cannot give an answer, or need not walk. */
#include "cells.h"
#include <harness.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const ow_value *walk_on(const char *network, const char *parameters) {
    return value_at(run_spec("{network: %s, estimators: [{type: wdm, %s}]}", network, parameters),
                    "cases.0.estimates.wdm");
}

static void expect_unconverged(const ow_value *walk, const char *reason) {
    cr_assert_not(ow_get_boolean(walk, "converged"));
    EXPECT_CONTAINS(ow_get_text(walk, "reason"), reason);
    EXPECT_CONTAINS(ow_get_text(walk, "reason"), "kirchhoff");
}

Test(limits, a_small_budget_is_spent_on_an_honest_estimate) {
    const ow_value *walk =
        walk_on("{type: sierpinski, level: 3}", "precision: 0.001, max_moves: 5e7");
    expect_unconverged(walk, "needs about");
    EXPECT_NEAR(number_at(walk, "moves"), 4.75e7, 0.25e7);
    EXPECT_AGREES(quantity_at(walk, "sigma"), pow(0.6, 3));
}

Test(limits, no_budget_is_ever_exceeded) {
    for (int64_t budget = 1; budget < 100000000; budget *= 7) {
        const ow_value *walk =
            walk_on("{type: sierpinski, level: 7}", text_of("max_moves: %lld", (long long)budget));
        expect_unconverged(walk, "max_moves");
        cr_expect_leq(ow_get_integer(walk, "moves"), budget);
        if (budget > 1000000) cr_expect_gt(ow_get_integer(walk, "moves"), budget / 2);
    }
}

Test(limits, no_walkers_give_no_number) {
    const ow_value *walk = walk_on("square", "max_moves: 10");
    expect_unconverged(walk, "too few");
    cr_expect_eq(ow_type_of(value_at(walk, "sigma.value")), OW_NULL);
}

Test(limits, a_wall_is_reported_early) {
    const double others[] = {1e-12, 1};
    for (size_t index = 0; index < 2; index++) {
        const ow_value *walk = walk_on(text_of(LAYERS, 1e-12, others[index]), "precision: 0.01");
        expect_unconverged(walk, "default budget");
        cr_expect_lt(number_at(walk, "moves"), 1e9);
    }
}

Test(limits, a_network_that_does_not_wrap_needs_no_moves) {
    const ow_value *walk = walk_on("{type: cell, vectors: [[1, 0], [0, 1]],"
                                   " nodes: {a: [0, 0], b: [0.5, 0]}, bonds: [{from: a, to: b}]}",
                                   "precision: 0.01");
    cr_expect(ow_get_boolean(walk, "converged"));
    cr_expect_eq(number_at(walk, "moves"), 0);
    cr_expect_eq(quantity_at(walk, "sigma").value, 0);
    cr_expect_eq(quantity_at(walk, "sigma").error, 0);
}

/* A ring in which every node also has a bond, too weak for the tables, right across the cell. */
Test(limits, bonds_lost_to_rounding_are_reported_when_they_could_matter) {
    enum { NODES = 3000 };
    char *ring = NULL;
    size_t size = 0;
    FILE *text = open_memstream(&ring, &size);
    fprintf(text, "{type: cell, vectors: [[%d]], nodes: {", NODES);
    for (int node = 0; node < NODES; node++)
        fprintf(text, "n%d: [%d], ", node, node);
    fputs("}, bonds: [", text);
    for (int node = 0; node < NODES; node++)
        fprintf(text,
                "{from: n%d, to: n%d, shift: [%d]},"
                " {from: n%d, to: n%d, shift: [1], conductance: 1e-11}, ",
                node, (node + 1) % NODES, (node + 1) / NODES, node, node);
    fputs("]}", text);
    fclose(text);
    expect_unconverged(walk_on(ring, "precision: 0.005"), "2^-32");
    cr_expect(ow_get_boolean(walk_on(ring, "precision: 0.05"), "converged"));
    free(ring);
}
