/* The solve at extreme contrast, and both estimators on clusters that wrap in few directions. */
#include <harness.h>
#include <math.h>
#include <ohmwalk/random.h>

enum { SIDE = 8, LATTICES = 40 };

static double conductance_at(uint32_t seed, int x, int y, int axis) {
    const int bond = 2 * (SIDE * (y % SIDE) + x % SIDE) + axis;
    ow_stream stream = ow_stream_open((ow_seed){{seed}}, (uint64_t)bond);
    return ow_random_uniform(&stream) < 0.5 ? 1 : 1e-12;
}

/* A bond of the dual has the inverse conductance of the one that it crosses. */
static const ow_value *solve_lattice(uint32_t seed, bool dual) {
    const char *nodes = "", *bonds = "";
    for (int site = 0; site < SIDE * SIDE; site++) {
        const int x = site % SIDE, y = site / SIDE;
        nodes = text_of("%sn%d: [%d, %d], ", nodes, site, x, y);
        for (int axis = 0; axis < 2; axis++) {
            const int u = x + 1 - axis, v = y + axis;
            bonds = text_of("%s{from: n%d, to: n%d, shift: [%d, %d], conductance: %.17g}, ", bonds,
                            site, SIDE * (v % SIDE) + u % SIDE, u / SIDE, v / SIDE,
                            dual ? 1 / conductance_at(seed, u, v, 1 - axis)
                                 : conductance_at(seed, x, y, axis));
        }
    }
    const ow_value *solve =
        value_at(run_spec("{network: {type: cell, vectors: [[%d, 0], [0, %d]], nodes: {%s},"
                          " bonds: [%s]}, estimators: [kirchhoff]}",
                          SIDE, SIDE, nodes, bonds),
                 "cases.0.estimates.kirchhoff");
    cr_assert(ow_get_boolean(solve, "converged"), "seed %u: %s", seed,
              ow_get_text(solve, "reason"));
    return ow_get(solve, "tensor");
}

/* The dual's tensor is the tensor over its determinant, exactly, in every sample. */
Test(extremes, duality_holds_at_a_contrast_of_1e12) {
    int weak_axes = 0;
    for (uint32_t seed = 1; seed <= LATTICES; seed++) {
        const ow_value *tensor = solve_lattice(seed, false), *dual = solve_lattice(seed, true);
        const double mixed = ow_tensor_entry(tensor, 0, 1).value;
        for (size_t axis = 0; axis < 2; axis++) {
            const double along = ow_tensor_entry(tensor, axis, axis).value;
            const double across = ow_tensor_entry(tensor, 1 - axis, 1 - axis).value;
            const double expected =
                1 / ow_tensor_entry(dual, 1 - axis, 1 - axis).value + mixed * mixed / across;
            cr_expect(fabs(along / expected - 1) < 1e-9, "seed %u: %.17g against %.17g", seed,
                      along, expected);
            weak_axes += along < 1e-9;
        }
    }
    cr_expect(weak_axes > LATTICES / 2 && weak_axes < 3 * LATTICES / 2);
}

/* Two bonds in series along `shift` give the tensor shift shift^T / 2, and a loop along z adds
 * its conductance there. The dead end and the island add nothing. */
static void expect_singular(ow_vector shift, double along_z) {
    const ow_value *both = value_at(
        run_spec(
            "{network: {type: cell, vectors: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], nodes:"
            " {a: [0, 0, 0], b: [0.2, 0.7, 0.4], c: [0.9, 0.1, 0.8], d: [0.5, 0.5, 0.5],"
            " e: [0.6, 0.1, 0.1]}, bonds: [{from: a, to: b}, {from: b, to: c, shift: [0, 1, 0]},"
            " {from: b, to: a, shift: [%g, %g, %g]}, {from: d, to: e, shift: [1, 0, 1]},"
            " {from: a, to: a, shift: [0, 0, 1], conductance: %g}]},"
            " estimators: [kirchhoff, {type: wdm, precision: 0.01}]}",
            shift.at[0], shift.at[1], shift.at[2], along_z),
        "cases.0.estimates");
    for (size_t index = 0; index < 2; index++) {
        cr_assert(ow_get_boolean(ow_item(both, index), "converged"));
        const ow_value *tensor = ow_get(ow_item(both, index), "tensor");
        for (size_t entry = 0; entry < 9; entry++) {
            const size_t row = entry / 3, column = entry % 3;
            const ow_quantity found = ow_tensor_entry(tensor, row, column);
            const double exact = shift.at[row] * shift.at[column] / 2 + (entry == 8 ? along_z : 0);
            EXPECT_NEAR(found.value, exact, 4 * found.error + 1e-12);
        }
        const ow_vector across = OW_VECTOR(shift.at[1], -shift.at[0], 0);
        for (size_t row = 0; row < 3; row++)
            EXPECT_NEAR(ow_tensor_entry(tensor, row, 0).value * across.at[0] +
                            ow_tensor_entry(tensor, row, 1).value * across.at[1],
                        0, 1e-12);
    }
}

Test(extremes, a_cluster_that_wraps_along_some_axes) {
    expect_singular(OW_VECTOR(0, 1, 0), 0);
    expect_singular(OW_VECTOR(1, 0, 0), 0.3);
}

Test(extremes, a_cluster_that_wraps_only_diagonally) {
    expect_singular(OW_VECTOR(1, -1, 0), 0);
    expect_singular(OW_VECTOR(2, 1, -1), 0);
    expect_singular(OW_VECTOR(1, 1, 0), 0.3);
}
