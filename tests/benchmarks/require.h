/* Running specs in a benchmark, which ends with status 2 if the library refuses. */
#ifndef OHMWALK_BENCHMARKS_REQUIRE_H
#define OHMWALK_BENCHMARKS_REQUIRE_H

#include <ohmwalk/experiment.h>
#include <stdlib.h>
#include <string.h>

static inline void require(ow_status status, const ow_error *error) {
    if (status == OW_OK) return;
    char text[OW_ERROR_TEXT_SIZE];
    fprintf(stderr, "%s\n", ow_error_text(error, text));
    exit(2);
}

/* The caller frees the experiment. */
static inline ow_experiment *require_run(const ow_registry *registry, const char *name,
                                         const char *spec, int32_t threads) {
    ow_experiment *experiment = NULL;
    ow_error error;
    ow_run_options options = OW_RUN_OPTIONS;
    options.threads = threads;
    require(ow_experiment_parse(registry, name, spec, strlen(spec), NULL, &experiment, &error),
            &error);
    require(ow_experiment_run(experiment, &options, &error), &error);
    return experiment;
}

#endif
