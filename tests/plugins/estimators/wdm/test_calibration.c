/* Over many seeds, (walk - exact) / error must look like a standard normal variable. */
#include "cells.h"
#include <harness.h>
#include <math.h>

enum { SEEDS = 200 };

typedef struct scores {
    double sum;
    double squares;
} scores;

static void add_score(scores *scores, ow_quantity found, ow_quantity exact) {
    const double score = (found.value - exact.value) / found.error;
    scores->sum += score;
    scores->squares += score * score;
}

static void expect_standard(scores scores) {
    const double mean = scores.sum / SEEDS;
    EXPECT_NEAR(mean, 0, 0.25);
    EXPECT_NEAR(sqrt(scores.squares / SEEDS - mean * mean), 1, 0.15);
}

static void expect_calibrated(const char *network) {
    const ow_value *exact = value_at(run_spec("{network: %s, estimators: [kirchhoff]}", network),
                                     "cases.0.estimates.kirchhoff");
    scores sigma = {0};
    scores off_diagonal = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        const ow_value *walk = value_at(
            run_spec_on(1, "{seed: %d, network: %s, estimators: [{type: wdm, precision: 0.02}]}",
                        seed, network),
            "cases.0.estimates.wdm");
        cr_assert(ow_get_boolean(walk, "converged"));
        add_score(&sigma, quantity_at(walk, "sigma"), quantity_at(exact, "sigma"));
        add_score(&off_diagonal, ow_tensor_entry(ow_get(walk, "tensor"), 0, 1),
                  ow_tensor_entry(ow_get(exact, "tensor"), 0, 1));
    }
    expect_standard(sigma);
    expect_standard(off_diagonal);
}

Test(calibration, gasket) { expect_calibrated("{type: sierpinski, level: 3}"); }

Test(calibration, irregular_cell) { expect_calibrated(IRREGULAR_CELL); }
