/* `resistance` and `star-triangle`, against known values and each other. */
#include "circuits.h"

static const char *const both[] = {"resistance", "star-triangle"};

static void expect_resistance(const char *network, const char *options, const char *fraction,
                              double value) {
    const ow_value *exact = on_piece(network, text_of("{type: star-triangle, %s}", options));
    cr_expect_str_eq(ow_get_text(exact, "exact"), fraction);
    cr_expect_eq(quantity_at(exact, "resistance").value, value);
    const ow_value *solved = on_piece(network, text_of("{type: resistance, %s}", options));
    const ow_quantity found = quantity_at(solved, "resistance");
    EXPECT_NEAR(found.value, value, found.error);
    cr_expect_leq(found.error, 1e-9 * value);
}

Test(resistances, grow_by_five_thirds_on_the_gasket) {
    double above = 2, below = 3;
    for (int level = 0; level <= 8; level++) {
        expect_resistance(gasket(level), "", text_of("%.0f/%.0f", above, below), above / below);
        above *= 5;
        below *= 3;
    }
}

Test(resistances, of_an_unbalanced_bridge_with_a_dead_end) {
    const char *bridge =
        circuit("{from: a, to: b}, {from: a, to: c, conductance: 0.5}, {from: b, to: c}, "
                "{from: b, to: e, conductance: 0.5}, {from: c, to: e}, {from: c, to: d}");
    expect_resistance(bridge, "", "7/5", 1.4);
}

Test(resistances, add_parallel_bonds_and_ignore_loops) {
    expect_resistance(
        circuit("{from: a, to: e, conductance: 0.1}, {from: e, to: a, conductance: 0.2}, "
                "{from: a, to: a}"),
        "", "10/3", 10.0 / 3);
}

Test(resistances, read_conductances_as_decimals) {
    expect_resistance(chain("0.1"), "", "40", 40);
    expect_resistance(chain("1.25e-7"), "", "32000000", 32e6);
    expect_resistance(chain("3e22"), "", "1/7500000000000000000000", 1 / 75e20);
}

Test(resistances, not_connected_is_a_result) {
    expect_resistance(circuit(TWO_PIECES), "between: [c, a]", "2", 2);
    for (size_t index = 0; index < 2; index++) {
        const ow_value *results = on_piece(circuit(TWO_PIECES), both[index]);
        cr_expect(ow_get_boolean(results, "converged"));
        cr_expect_eq(ow_type_of(value_at(results, "resistance.value")), OW_NULL);
        EXPECT_CONTAINS(ow_text(value_at(results, "notes.0")), "'a' and 'e' are not connected");
    }
}

Test(resistances, agree_on_an_uneven_grid) {
    const char *grid = uneven_grid(9);
    const double exact =
        quantity_at(on_piece(grid, "{type: star-triangle, between: [n3, far]}"), "resistance")
            .value;
    const ow_quantity solved =
        quantity_at(on_piece(grid, "{type: resistance, between: [far, n3]}"), "resistance");
    EXPECT_NEAR(solved.value, exact, solved.error);
}

Test(resistances, say_when_they_are_those_of_a_torus) {
    const char *ring = circuit("{from: a, to: e}, {from: e, to: a, shift: [1]}");
    for (size_t index = 0; index < 2; index++) {
        const ow_value *results =
            value_at(run_spec("network: %s\nestimators: [%s]", ring, both[index]),
                     "cases.0.estimates.%s", both[index]);
        EXPECT_AGREES(quantity_at(results, "resistance"), 0.5);
        EXPECT_CONTAINS(ow_text(value_at(results, "notes.0")), "torus");
    }
}

static const char *refusal(const char *network, const char *estimator) {
    write_scratch("spec.yaml", text_of("network: %s\nestimators: [%s]", network, estimator));
    const command_result result = run_command("ohmwalk run spec.yaml");
    cr_expect_eq(result.status, 2);
    return result.err;
}

Test(resistances, refuse_nodes_that_will_not_do) {
    EXPECT_CONTAINS(refusal(gasket(2), "resistance"),
                    "glued 'a' and 'b' into one node; write 'boundary: open'");
    EXPECT_CONTAINS(refusal(chain("1"), "{type: resistance, between: [b, b]}"), "named twice");
    EXPECT_CONTAINS(refusal(uneven_grid(2), "{type: star-triangle, between: [n0, farr]}"),
                    "did you mean 'far'? The terminals are 'n0', 'n1', 'far'");
    EXPECT_CONTAINS(
        refusal("{type: cell, vectors: [[1]], nodes: {a: [0]}, bonds: []}", "resistance"),
        "no terminals");
}

Test(star_triangle, gives_up_when_the_work_explodes) {
    const ow_value *results =
        on_piece("{type: square, size: 30}", "{type: star-triangle, max_work: 1e5}");
    cr_expect_not(ow_get_boolean(results, "converged"));
    cr_expect_eq(ow_type_of(value_at(results, "exact")), OW_NULL);
    cr_expect_eq(ow_type_of(value_at(results, "resistance.value")), OW_NULL);
    cr_expect_lt(number_at(results, "work"), 1.1e5);
    EXPECT_CONTAINS(ow_get_text(results, "reason"), "'max_work'");
    EXPECT_CONTAINS(ow_get_text(results, "reason"), "'resistance'");
}

Test(star_triangle, keeps_a_fraction_that_no_double_holds) {
    const ow_value *results =
        on_piece(circuit("{from: a, to: e, conductance: 1e308}"), "star-triangle");
    cr_expect_not(ow_get_boolean(results, "converged"));
    cr_expect_str_eq(ow_get_text(results, "exact"), text_of("1/1%0308d", 0));
}
