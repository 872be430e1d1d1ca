/* The walk against the textbook walker, on one thread: build/tests/benchmark-walk [NAME]
 *
 * The walk's time is the whole estimator's, with its tables, pilots and analysis; the textbook
 * walker's is its loop alone. Each rate is the median of several runs. NAME picks the rows whose
 * name contains it. The exit status is 1 if any answer is wrong. */
#include "require.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <textbook.h>
#include <walk/kernel.h>

enum { REPEATS = 3, SPEC_SIZE = 512 };

typedef struct row {
    const char *name;
    const char *network;
    const char *effort;
    const char *kernel; /* NULL for the fastest */
    double highest;     /* D_w at the shortest times */
} row;

#define GASKET(level) "{type: sierpinski, level: " #level "}"
#define ROUGH(size) "{type: square, size: " #size "}, modifiers: [roughen]"

static const row ROWS[] = {
    {"T_4 to 0.1 %", GASKET(4), "precision: 0.001", NULL, 1},
    {"T_8", GASKET(8), "precision: 0.025", NULL, 1},
    {"T_8, avx2", GASKET(8), "precision: 0.025", "avx2", 1},
    {"T_8, scalar", GASKET(8), "precision: 0.025", "scalar", 1},
    {"T_12", GASKET(12), "max_moves: 2e9", NULL, 1},
    {"weighted 64^2", ROUGH(64), "precision: 0.003", NULL, 0.56},
    {"weighted 1024^2", ROUGH(1024), "max_moves: 1e9", NULL, 0.56},
};

static ow_experiment *run(const ow_registry *registry, const row *row, const char *estimator) {
    char spec[SPEC_SIZE];
    snprintf(spec, sizeof spec, "{network: %s, estimators: [{label: it, type: %s}]}", row->network,
             estimator);
    return require_run(registry, row->name, spec, 1);
}

static const ow_value *estimate_of(const ow_experiment *experiment) {
    return ow_find(ow_experiment_document(experiment), "cases.0.estimates.it");
}

/* An estimate from windows that are too short lies between the limit and the short-time value. */
static bool lies_within(ow_quantity found, double low, double high) {
    return found.value >= low - 4 * found.error && found.value <= high + 4 * found.error;
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double values[REPEATS]) {
    qsort(values, REPEATS, sizeof *values, compare);
    return values[REPEATS / 2];
}

static bool measure(const ow_registry *registry, const row *row) {
    ow_experiment *solve = run(registry, row, "kirchhoff");
    const double exact = ow_quantity_of(ow_get(estimate_of(solve), "D_w")).value;
    ow_experiment_free(solve);

    char estimator[SPEC_SIZE];
    snprintf(estimator, sizeof estimator, "wdm, %s", row->effort);
    double seconds[REPEATS], rates[REPEATS], plain_rates[REPEATS];
    bool right = true;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        ow_experiment *experiment = run(registry, row, estimator);
        const ow_value *walk = estimate_of(experiment);
        seconds[repeat] = ow_get_real(walk, "seconds");
        rates[repeat] = ow_get_real(walk, "moves") / seconds[repeat];
        right &= lies_within(ow_quantity_of(ow_get(walk, "D_w")), exact,
                             ow_get_boolean(walk, "converged") ? exact : row->highest);

        ow_error error;
        textbook_walk plain = {.window = 5000, .windows = 2000};
        require(ow_experiment_visit(experiment, 0, textbook_visit, &plain, &error), &error);
        plain_rates[repeat] = plain.moves / plain.seconds;
        right &= lies_within(plain.diffusivity, exact, row->highest);
        ow_experiment_free(experiment);
    }
    printf("%-16s %8.2f %10.0f %10.0f %7.1f  %s\n", row->name, median(seconds), median(rates) / 1e6,
           median(plain_rates) / 1e6, median(rates) / median(plain_rates),
           right ? "right" : "WRONG");
    return right;
}

int main(int argc, char **argv) {
    ow_registry *registry = NULL;
    ow_error error;
    require(ow_registry_open(PLUGIN_FOLDER, &registry, &error), &error);
    printf("millions of moves a second; the fastest kernel is %s\n", walk_kernel_at(0)->name);
    printf("%-16s %8s %10s %10s %7s  %s\n", "", "seconds", "wdm", "textbook", "ratio", "answers");

    bool right = true;
    for (const row *row = ROWS; row < ROWS + sizeof ROWS / sizeof *ROWS; row++) {
        if (argc > 1 && !strstr(row->name, argv[1])) continue;
        if (row->kernel && !walk_kernel_named(row->kernel)) {
            printf("%-16s does not run on this processor\n", row->name);
            continue;
        }
        setenv("OHMWALK_ISA", row->kernel ? row->kernel : "", 1);
        right &= measure(registry, row);
    }
    ow_registry_close(registry);
    return !right;
}
