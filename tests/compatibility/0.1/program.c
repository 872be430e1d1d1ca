/* program SPEC FOLDER: runs a spec through libohmwalk, and prints the result document. */
#include <ohmwalk/experiment.h>
#include <stdlib.h>

static bool observe(void *is_sound, const ow_progress_report *report) {
    *(bool *)is_sound &= report->current_case < report->case_count && report->stage != NULL;
    return true;
}

int main(int count, char **words) {
    if (count != 3) return EXIT_FAILURE;
    bool is_sound = true;
    ow_run_options options = OW_RUN_OPTIONS;
    options.threads = 2;
    options.folder = words[2];
    options.observe = observe;
    options.observer = &is_sound;

    ow_registry *registry = NULL;
    ow_experiment *experiment = NULL;
    ow_error error;
    ow_status status = ow_registry_open(getenv("OHMWALK_PLUGIN_PATH"), &registry, &error);
    if (status == OW_OK) status = ow_experiment_load(registry, words[1], NULL, &experiment, &error);
    if (status == OW_OK) status = ow_experiment_run(experiment, &options, &error);
    if (status == OW_OK) status = ow_experiment_write(experiment, "json", stdout, &error);
    char text[OW_ERROR_TEXT_SIZE];
    if (status != OW_OK) fprintf(stderr, "%s\n", ow_error_text(&error, text));
    const bool passed = status == OW_OK && is_sound && ow_experiment_passed(experiment);
    ow_experiment_free(experiment);
    ow_registry_close(registry);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
