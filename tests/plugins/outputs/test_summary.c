/* The one screen that `run` prints: its table, and what stands around it. */
#include "harness.h"
#include "scripted/scripted.h"
#include <string.h>

static const char *screen_of(const char *yaml) {
    write_scratch("spec.yaml", yaml);
    const command_result result = run_command(SCRIPTED " run spec.yaml 2>&1");
    for (const char *line = result.out; *line; line = strchr(line, '\n') + 1)
        if (strncmp(line, "warning:", 8) != 0) cr_expect_leq(strcspn(line, "\n"), 100, "%s", line);
    return result.out;
}

static size_t lines_in(const char *text) {
    size_t count = 0;
    for (; (text = strchr(text, '\n')); text++)
        count++;
    return count;
}

Test(summary, fits_the_first_spec_on_a_screen) {
    const command_result result = run_command("ohmwalk run \"$SOURCE/specs/sierpinski.yaml\" "
                                              "--set estimators.wdm.precision=0.01 --out out");
    cr_expect_eq(result.status, 0, "%s", result.err);
    cr_expect_leq(lines_in(result.out), 24);
    EXPECT_CONTAINS(result.out, "0.1296");
    EXPECT_CONTAINS(result.out, "\nThe walk and the solve agree within ");
    EXPECT_CONTAINS(result.out, "\nFiles in out: result.csv, result.json, report.html.");
    cr_expect_null(strstr(result.out, "seconds"));
}

Test(summary, gives_an_image_its_tortuosity_and_porosity) {
    EXPECT_CONTAINS(
        screen_of("{network: {type: image, rows: ['1111', '0000'], phases: {0: 0, 1: 1}},"
                  " boundary: electrodes, estimators: [kirchhoff]}"),
        "  estimator   sigma   tortuosity   porosity   formation_factor   tortuosity_x\n"
        "  kirchhoff   0.5     1            0.5        2                  1\n");
}

Test(summary, shows_the_connected_porosity_only_where_it_differs) {
    EXPECT_CONTAINS(screen_of("{network: {type: image, rows: ['1111', '0000', '0100', '0000'],"
                              " phases: {0: 0, 1: 1}}, estimators: [kirchhoff]}"),
                    "porosity   connected_porosity");
}

Test(summary, explains_the_tortuosity_of_a_straight_channel) {
    const char *screen =
        screen_of("{network: {type: image, rows: ['1111', '0000'], phases: {0: 0, 1: 1}},"
                  " estimators: [kirchhoff], analyses: [cross-check]}");
    EXPECT_CONTAINS(screen, "Some axis carries no current.");
    EXPECT_CONTAINS(screen, "cross-check passed: only the bounds of sigma could be checked");
}

Test(summary, names_the_axis_of_electrodes_and_no_entry_that_was_not_measured) {
    const char *screen = screen_of("{network: {type: square, size: 4}, estimators: [kirchhoff],"
                                   " boundary: {type: electrodes, axis: y}}");
    EXPECT_CONTAINS(screen, "boundary electrodes, along y");
    cr_expect_null(strstr(screen, "tensor.xx"));
}

Test(summary, shows_no_unmeasured_entry_wherever_the_spec_puts_its_electrodes) {
    static const char *const WAYS[] = {
        "estimators: [kirchhoff], sweep: {boundary: [periodic, electrodes]}",
        "estimators: [{type: kirchhoff, boundary: electrodes}, {type: wdm, precision: 0.05}]",
        "estimators: [{type: wdm, precision: 0.05, boundary: electrodes}]",
        "estimators: [{type: kirchhoff, boundary: electrodes}], samples: 3",
        "estimators: [{type: kirchhoff, boundary: electrodes}], samples: {count: 3}"};
    for (size_t index = 0; index < sizeof WAYS / sizeof *WAYS; index++) {
        const char *screen =
            screen_of(text_of("{network: {type: square, size: 4}, %s}", WAYS[index]));
        EXPECT_CONTAINS(screen, "sigma");
        cr_expect_null(strstr(screen, "tensor."), "%s", screen);
    }
}

Test(summary, gives_a_circuit_its_resistance) {
    const char *screen = screen_of("{network: sierpinski, boundary: open, estimators: "
                                   "[resistance], sweep: {network.level: [0, 1]}}");
    EXPECT_CONTAINS(screen, "network sierpinski, boundary open, 2D, estimator resistance\n\n"
                            "  network.level   resistance\n"
                            "  0               0.6666666667\n"
                            "  1               1.111111111\n");
    EXPECT_CONTAINS(screen_of("{network: {type: sierpinski, level: 0}, boundary: open,"
                              " estimators: [{type: resistance, between: all}]}"),
                    "resistance: resistances\n");
}

Test(summary, says_once_what_is_the_same_in_every_case) {
    const char *screen = screen_of("{network: {type: sierpinski}, boundary: open, estimators: "
                                   "[self-similar], sweep: {network.level: [1, 2, 3]}}");
    EXPECT_CONTAINS(screen, "  network.level   resistance\n");
    EXPECT_CONTAINS(screen,
                    "In every case factor = 1.666666667, factor_fraction = 5/3, d_f = 1.58");
    EXPECT_CONTAINS(
        screen_of(
            "{network: square, estimators: [kirchhoff], sweep: {network.conductance: [1, 2]}}"),
        "In every case D_w = ");
}

Test(summary, shows_the_axes_of_a_conductivity_that_depends_on_them) {
    const char *spec =
        "{network: {type: square, size: 4}, estimators: [kirchhoff], modifiers: [%s]}";
    cr_expect_null(strstr(screen_of(text_of(spec, "")), "tensor"));
    EXPECT_CONTAINS(screen_of(text_of(spec, "{type: dilute, keep: 0.8}")), "tensor.yy");
}

Test(summary, names_the_quantities_that_have_no_room) {
    const char *cases = "";
    for (int32_t size = 1; size <= 2; size++) {
        const char *own = "";
        for (int32_t index = 1; index <= 9; index++)
            own = text_of("%squantity_%d: {value: %d.%d, error: 0.001}, ", own, index, size, index);
        cases =
            text_of("%s{type: actor, only: {network.size: %d}, gives: {%s}}, ", cases, size, own);
    }
    EXPECT_CONTAINS(
        screen_of(
            text_of("{network: square, sweep: {network.size: [1, 2]}, estimators: [%s]}", cases)),
        "Among the details: quantity_7, quantity_8, quantity_9.\n");
}

Test(summary, shows_an_estimator_that_gives_only_plain_numbers) {
    EXPECT_CONTAINS(screen_of("{network: square, estimators: [{type: actor, gives: {loops: 17}}]}"),
                    "  estimator   loops\n  actor       17\n");
}

Test(summary, shows_what_an_analysis_found) {
    const char *screen = screen_of("{network: sierpinski, estimators: [kirchhoff], analyses: "
                                   "[exponents], sweep: {network.level: {from: 1, to: 6}}}");
    EXPECT_CONTAINS(screen, "exponents: d_w by method\n");
    cr_expect_null(strstr(screen, "exponents: levels"));
}

Test(summary, tells_of_a_reference_that_nothing_answers) {
    EXPECT_CONTAINS(
        screen_of("{network: square, estimators: [kirchhoff], analyses: [compare], references:"
                  " [{quantity: d_w, source: a book, values: [{value: 2}]}]}"),
        "the reference values of 'd_w' match no estimator's result");
}

Test(summary, puts_warnings_between_the_verdict_and_the_files) {
    write_scratch("bonds.csv", "from,to\na,b\nb,A\nA,c\n");
    const char *screen = screen_of("{network: {type: file, path: bonds.csv, terminals: [a, c]},"
                                   " boundary: open, estimators: [resistance]}");
    const char *verdict = strstr(screen, "There is a warning");
    cr_assert_not_null(verdict, "%s", screen);
    const char *warning = strstr(verdict, "\nwarning: ");
    cr_assert_not_null(warning, "%s", screen);
    EXPECT_CONTAINS(warning, "\nNo files written");
}
