/* What is said of a porous medium under each rule. */
#include <harness.h>

#define IMAGE(rows) "network: {type: image, rows: " rows ", phases: {1: 3, 0: 0}}\n"

/* One channel, a dead end on each plate, and a closed pore. */
#define POCKETS IMAGE("11111/00000/10101/00000")

Test(porous, dead_ends_on_the_plates_are_not_connected) {
    const ow_value *found =
        value_at(run_spec(POCKETS "boundary: electrodes\nestimators: [kirchhoff, wdm]"), "cases.0");
    EXPECT_NEAR(number_at(found, "network.connected_porosity"), 5.0 / 20, 1e-12);
    EXPECT_NEAR(number_at(found, "network.f_w"), 7.0 / 20, 1e-12);
    static const char *const ESTIMATORS[] = {"kirchhoff", "wdm"};
    for (size_t index = 0; index < 2; index++) {
        const ow_value *estimate = value_at(found, "estimates.%s", ESTIMATORS[index]);
        EXPECT_AGREES(quantity_at(estimate, "sigma"), 3.0 / 4);
        EXPECT_AGREES(quantity_at(estimate, "formation_factor"), 4);
        EXPECT_AGREES(quantity_at(estimate, "tortuosity"), 8.0 / 5);
        const ow_quantity sigma = quantity_at(estimate, "sigma");
        EXPECT_NEAR(quantity_at(estimate, "formation_factor").error,
                    3 * sigma.error / (sigma.value * sigma.value), 1e-12);
    }
}

Test(porous, a_blocked_sample_has_no_tortuosity) {
    const ow_value *estimate =
        value_at(run_spec(POCKETS "boundary: {type: electrodes, axis: y}\nestimators: [wdm]"),
                 "cases.0.estimates.wdm");
    cr_expect_eq(quantity_at(estimate, "sigma").value, 0);
    cr_expect_eq(number_at(estimate, "connected_porosity"), 0);
    cr_expect_eq(ow_type_of(value_at(estimate, "tortuosity.value")), OW_NULL);
    cr_expect_eq(ow_type_of(value_at(estimate, "formation_factor.value")), OW_NULL);
}

Test(porous, open_space_has_tortuosity_one) {
    static const char *const IMAGES[] = {IMAGE("'1'"), IMAGE("11/11"),
                                         IMAGE("111/111/111/111/111, voxel: [1, 2]")};
    static const char *const RULES[] = {"periodic", "mirror", "electrodes",
                                        "{type: electrodes, axis: y}"};
    for (size_t image = 0; image < 3; image++)
        for (size_t rule = 0; rule < 4; rule++) {
            const ow_value *found = value_at(
                run_spec("%sboundary: %s\nestimators: [kirchhoff]", IMAGES[image], RULES[rule]),
                "cases.0");
            EXPECT_AGREES(quantity_at(found, "estimates.kirchhoff.tortuosity"), 1);
            EXPECT_NEAR(number_at(found, "network.connected_porosity"), 1, 1e-12);
        }
}

Test(porous, a_modifier_withdraws_what_it_makes_untrue) {
    const ow_value *estimate = value_at(
        run_spec(POCKETS "modifiers: [{type: dilute, keep: 0.99}]\nestimators: [kirchhoff]"),
        "cases.0.estimates.kirchhoff");
    cr_expect_null(ow_get(estimate, "tortuosity"));
    cr_expect_not_null(ow_get(estimate, "formation_factor"));
}
