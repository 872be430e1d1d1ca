/* Runs the project's spec for its tests. CMakeLists.txt defines SPEC_FILE and PLUGIN_FOLDER. */
#ifndef FIXTURE_H
#define FIXTURE_H

#include <criterion/criterion.h>
#include <ohmwalk/experiment.h>

/* Each test is a process of its own, and so has its own of these. */
static ow_registry *registry;
static ow_experiment *experiment;
static ow_error failure;

static inline void require(ow_status status) {
    char text[OW_ERROR_TEXT_SIZE];
    cr_assert_eq(status, OW_OK, "%s", ow_error_text(&failure, text));
}

/* Returns the result document. `setting` is NULL, or a change to the spec as for --set. */
static inline const ow_value *run_spec(const char *setting) {
    const char *settings[] = {setting, NULL};
    require(ow_registry_open(PLUGIN_FOLDER, &registry, &failure));
    require(ow_experiment_load(registry, SPEC_FILE, settings, &experiment, &failure));
    require(ow_experiment_run(experiment, NULL, &failure));
    cr_expect(ow_experiment_passed(experiment), "an estimate or an analysis did not pass");
    return ow_experiment_document(experiment);
}

static inline void clean_up(void) {
    ow_experiment_free(experiment);
    ow_registry_close(registry);
}

/* The quantity at a path such as "estimates.wdm.sigma" is within four errors, plus rounding. */
static inline void expect_agrees(const ow_value *root, const char *path, double exact) {
    const ow_quantity found = ow_quantity_of(ow_find(root, path));
    const double allowed = 4 * found.error + 1e-12;
    cr_expect(found.value >= exact - allowed && found.value <= exact + allowed,
              "%s is %.12g +- %.2g, not %.12g", path, found.value, found.error, exact);
}

#endif
