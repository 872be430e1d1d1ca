/* Runs the spec that is its argument through libohmwalk, and prints the results. */
#include <ohmwalk/experiment.h>
#include <stdlib.h>

int main(int count, char **words) {
    if (count != 2) return fputs("usage: run SPEC\n", stderr), 2;
    ow_registry *registry = NULL;
    ow_experiment *experiment = NULL;
    ow_error error;
    ow_status status = ow_registry_open(getenv("OHMWALK_PLUGIN_PATH"), &registry, &error);
    if (status == OW_OK) status = ow_experiment_load(registry, words[1], NULL, &experiment, &error);
    if (status == OW_OK) status = ow_experiment_run(experiment, NULL, &error);
    if (status == OW_OK) status = ow_experiment_write(experiment, "table", stdout, &error);
    char text[OW_ERROR_TEXT_SIZE];
    if (status != OW_OK) fprintf(stderr, "%s\n", ow_error_text(&error, text));
    const bool passed = status == OW_OK && ow_experiment_passed(experiment);
    ow_experiment_free(experiment);
    ow_registry_close(registry);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
