/* The named fractals and lattices against their known values, by the walk and by the solve. */
#include <harness.h>
#include <math.h>

static const ow_value *expect_sigma(const char *network, double sigma, bool also_walk) {
    const ow_value *found =
        value_at(run_spec("network: {type: %s}\nestimators: [kirchhoff%s]", network,
                          also_walk ? ", {type: wdm, precision: 0.01}" : ""),
                 "cases.0");
    EXPECT_NEAR(quantity_at(found, "estimates.kirchhoff.sigma").value, sigma, 2e-10);
    if (also_walk) EXPECT_AGREES(quantity_at(found, "estimates.wdm.sigma"), sigma);
    return found;
}

static void expect_power(const char *network, double factor) {
    for (int level = 0; level <= 4; level++)
        expect_sigma(text_of("%s, level: %d", network, level), pow(factor, level), level <= 2);
}

static void expect_solved(const char *type, const double *sigmas, int levels, double kept) {
    for (int level = 0; level <= levels; level++) {
        const ow_value *found =
            expect_sigma(text_of("%s, level: %d", type, level), sigmas[level], level <= 2);
        EXPECT_NEAR(number_at(found, "network.f_w"), pow(kept, level), 1e-14);
    }
}

Test(catalogue, carpet) {
    const double sigmas[] = {1,           0.7142857143, 0.5575769827, 0.4439074537, 0.3545222677,
                             0.2832616263};
    expect_solved("carpet", sigmas, 5, 8.0 / 9);
}

Test(catalogue, menger) {
    const double sigmas[] = {1, 0.5, 0.2973914478, 0.1826954216};
    expect_solved("menger", sigmas, 3, 20.0 / 27);
}

Test(catalogue, vicsek) { expect_power("vicsek", 1.0 / 3); }

Test(catalogue, tetrahedron) { expect_power("tetrahedron", 1.0 / 3); }

Test(catalogue, gaskets) {
    expect_power("gasket, copies: 2", 3.0 / 5);
    expect_power("gasket, copies: 3", 7.0 / 15);
    expect_power("gasket, copies: 4", 41.0 / 103);
}

static ow_status expect_unit_bonds(ow_context *context, const ow_network *network, void *unused) {
    (void)context, (void)unused;
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        const ow_vector step = ow_bond_step(network, bond);
        EXPECT_NEAR(ow_dot(step, step), 1, 1e-12);
    }
    return OW_OK;
}

Test(catalogue, all_bonds_have_unit_length) {
    const char *const networks[] = {"honeycomb, size: 2",
                                    "kagome, size: 2",
                                    "cubic, size: 2",
                                    "tetrahedron, level: 2",
                                    "tetrahedron, level: 2, elements: sites",
                                    "gasket, level: 2, elements: sites",
                                    "menger, level: 1, elements: bonds",
                                    "carpet, level: 2"};
    for (size_t index = 0; index < sizeof networks / sizeof *networks; index++)
        visit_network(text_of("network: {type: %s}\nestimators: [kirchhoff]", networks[index]),
                      expect_unit_bonds, NULL);
}

static void expect_isotropic(const char *type, double conductivity) {
    for (int size = 1; size <= 3; size++) {
        const ow_value *found = expect_sigma(text_of("%s, size: %d", type, size), 1, true);
        EXPECT_NEAR(number_at(found, "network.f_w"), 1, 0);
        EXPECT_NEAR(number_at(found, "network.p"), 1, 0);
        const ow_value *tensor = value_at(found, "estimates.kirchhoff.tensor");
        const size_t dimension = (size_t)number_at(found, "network.dimension");
        for (size_t row = 0; row < dimension; row++)
            for (size_t column = 0; column < dimension; column++)
                EXPECT_NEAR(ow_tensor_entry(tensor, row, column).value,
                            row == column ? conductivity : 0, 1e-12);
    }
}

Test(catalogue, lattices) {
    expect_isotropic("honeycomb", 1 / sqrt(3));
    expect_isotropic("kagome", sqrt(3) / 2);
    expect_isotropic("cubic", 1);
}

static double xy_of(const char *type, const char *conductances) {
    const ow_value *result = run_spec(
        "network: {type: %s, conductance: %s}\nestimators: [kirchhoff]", type, conductances);
    return ow_tensor_entry(value_at(result, "cases.0.estimates.kirchhoff.tensor"), 0, 1).value;
}

Test(catalogue, conductances_follow_the_stated_directions) {
    /* Zigzag chains along 60 and 120 degrees; straight ones along the same. */
    EXPECT_NEAR(xy_of("honeycomb", "[1, 1, 0]"), 0.25, 1e-12);
    EXPECT_NEAR(xy_of("honeycomb", "[0, 1, 1]"), -0.25, 1e-12);
    EXPECT_NEAR(xy_of("kagome", "[0, 1, 0]"), 0.25, 1e-12);
    EXPECT_NEAR(xy_of("kagome", "[0, 0, 1]"), -0.25, 1e-12);
}
