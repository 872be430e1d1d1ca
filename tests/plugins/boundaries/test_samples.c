/* The rules for samples that are not periodic: mirror and electrodes. */
#include <harness.h>

#define SOLVED "cases.0.estimates.kirchhoff."
#define ROUGH "modifiers: [{type: random-conductance, distribution: lognormal}, "
#define LINE "{type: cell, vectors: [[2, 0], [0, 1]], "

static const char *const BOUNDARIES[] = {"mirror", "electrodes", "{type: electrodes, axis: y}"};

static const ow_value *solve(const char *network, const char *boundary) {
    return run_spec("network: %s\nboundary: %s\nestimators: [kirchhoff]", network, boundary);
}

Test(samples, a_full_lattice_stays_full) {
    static const char *const FULL[] = {
        "square",
        "{type: square, size: 3}",
        "cubic",
        "{type: cubic, size: 2}",
        ("{type: motif, shape: square, scale: 2, level: 2, elements: bonds,"
         " keep: [[0, 0], [1, 0], [0, 1], [1, 1]]}"),
        "{type: menger, level: 0, elements: bonds}",
        "{type: carpet, level: 0}"};
    for (size_t network = 0; network < sizeof FULL / sizeof *FULL; network++)
        for (size_t rule = 0; rule < 3; rule++) {
            const ow_value *document = solve(FULL[network], BOUNDARIES[rule]);
            EXPECT_NEAR(quantity_at(document, SOLVED "sigma").value, 1, 1e-9);
            EXPECT_NEAR(quantity_at(document, SOLVED "D_w").value, 1, 1e-9);
            EXPECT_NEAR(number_at(document, "cases.0.network.f_w"), 1, 1e-12);
            EXPECT_NEAR(number_at(document, "cases.0.network.p"), 1, 1e-12);
        }
}

static void expect_electrodes_meet_mirror(const char *network, size_t dimension) {
    const ow_value *mirrored = solve(network, "mirror");
    const ow_value *tensor = value_at(mirrored, SOLVED "tensor");
    for (size_t axis = 0; axis < dimension; axis++) {
        const ow_value *plated =
            solve(network, text_of("{type: electrodes, axis: %c}", "xyz"[axis]));
        const double entry = ow_tensor_entry(tensor, axis, axis).value;
        cr_expect_gt(entry, 0.01, "%s", network);
        EXPECT_NEAR(ow_tensor_entry(value_at(plated, SOLVED "tensor"), axis, axis).value, entry,
                    1e-8);
        EXPECT_NEAR(ow_tensor_entry(tensor, axis, (axis + 1) % dimension).value, 0, 1e-8);
        EXPECT_NEAR(number_at(plated, "cases.0.network.f_w"),
                    number_at(mirrored, "cases.0.network.f_w"), 1e-12);
    }
}

Test(samples, electrodes_give_the_diagonal_of_the_mirrored_tensor) {
    expect_electrodes_meet_mirror("{type: square, size: 7}\n" ROUGH "{type: dilute, keep: 0.8}]",
                                  2);
    expect_electrodes_meet_mirror(
        "{type: menger, level: 2}\n" ROUGH "{type: dilute, keep: 0.8, elements: sites}]", 3);
    expect_electrodes_meet_mirror(
        "{type: menger, level: 1, elements: bonds}\n" ROUGH "{type: dilute, keep: 0.7}]", 3);
    expect_electrodes_meet_mirror(
        LINE "nodes: {a: [0.3, 0.2], b: [1.1, 0.6]}, bonds: [{from: a, to: b},"
             " {from: b, to: a, shift: [1, 0], conductance: 3}, {from: b, to: a, shift: [1, 1]},"
             " {from: a, to: b, shift: [0, -1], conductance: 2}]}",
        2);
    expect_electrodes_meet_mirror(
        LINE "nodes: {a: [0, 0], b: [2, 0], c: [1, 1], d: [2, 0.5]}, bonds: [{from: a, to: b},"
             " {from: a, to: c}, {from: c, to: d}, {from: d, to: b}]}",
        2);
}

Test(samples, cutting_a_bond_keeps_its_resistance) {
    const char *chain = LINE "nodes: {a: [0.2, 0.5], b: [1, 0.5]}, bonds: [{from: a, to: b},"
                             " {from: b, to: a, shift: [1, 0], conductance: 0.25}]}";
    EXPECT_NEAR(quantity_at(solve(chain, "electrodes"), SOLVED "sigma").value, 2.0 / 5, 1e-9);
}

/* The channel enters at one height and leaves at another: half a voxel, two bonds, half a voxel. */
Test(samples, a_fractal_of_sites_meets_the_faces_as_an_image_does) {
    const char *step = "{type: motif, shape: square, scale: 3, level: 1, elements: sites,"
                       " keep: [[0, 0], [1, 0], [1, 1], [2, 1]]}";
    EXPECT_NEAR(quantity_at(solve(step, "electrodes"), SOLVED "sigma").value, 1.0 / 4, 1e-9);
    EXPECT_NEAR(quantity_at(solve(step, "mirror"), SOLVED "sigma").value, 1.0 / 8, 1e-9);
    cr_expect_eq(quantity_at(solve(step, BOUNDARIES[2]), SOLVED "sigma").value, 0);
}

Test(samples, modifiers_reach_the_contacts) {
    const char *scaled = "{type: carpet, level: 0}\nmodifiers: [{type: random-conductance,"
                         " distribution: uniform, range: [5, 5]}]";
    EXPECT_NEAR(quantity_at(solve(scaled, "electrodes"), SOLVED "sigma").value, 5, 1e-9);
    static const char *const ELEMENTS[] = {"bonds", "sites"};
    for (size_t kind = 0; kind < 2; kind++) {
        const char *empty = text_of("{type: carpet, level: 0}\n"
                                    "modifiers: [{type: dilute, keep: 0, elements: %s}]",
                                    ELEMENTS[kind]);
        cr_expect_eq(quantity_at(solve(empty, "mirror"), SOLVED "sigma").value, 0);
    }
}

Test(samples, the_walk_the_bounds_and_the_picture_work_under_both) {
    for (size_t rule = 0; rule < 3; rule++) {
        const char *spec = text_of("network: {type: carpet, level: 2}\nboundary: %s\n"
                                   "estimators: [wdm, kirchhoff]\nanalyses: [cross-check]",
                                   BOUNDARIES[rule]);
        const ow_value *document = run_spec("%s", spec);
        EXPECT_AGREES(quantity_at(document, "cases.0.estimates.wdm.sigma"),
                      quantity_at(document, SOLVED "sigma").value);
        cr_expect(ow_boolean(value_at(document, "analyses.cross-check.passed")));
        write_scratch("s.yaml", spec);
        const command_result drawn = run_command("ohmwalk draw s.yaml s.svg --currents --cells 2");
        cr_expect_eq(drawn.status, 0, "%s", drawn.err);
    }
}

Test(samples, what_is_no_sample_is_refused) {
    static const char *const CASES[][2] = {
        {"triangular", "needs a rectangular cell"},
        {LINE "nodes: {a: [3, 0]}, bonds: [{from: a, to: a, shift: [1, 0]}]}",
         "all nodes inside the cell"},
        {LINE "nodes: {a: [1, 0.5]}, bonds: [{from: a, to: a, shift: [2, 0]}]}", "more than once"},
        {LINE "nodes: {a: [0, 0], b: [1, 1]}, bonds: [{from: a, to: b}]}", "none lies at x = 2"},
    };
    for (size_t index = 0; index < sizeof CASES / sizeof *CASES; index++)
        for (size_t rule = 0; rule < 2; rule++)
            EXPECT_CONTAINS(refusal_of("network: %s\nboundary: %s\nestimators: [kirchhoff]",
                                       CASES[index][0], BOUNDARIES[rule]),
                            CASES[index][1]);
    EXPECT_CONTAINS(
        refusal_of("network: square\nboundary: {type: electrodes, axis: z}\nestimators: [wdm]"),
        "has no axis z");
}
