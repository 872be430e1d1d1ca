/* A whole run: the cases, then the analyses, then the files. */
#include "base/c_locale.h"
#include "base/files.h"
#include "experiment/experiment.h"

enum { DOCUMENT_FORMAT = 1 };

static ow_status run_analyses(ow_experiment *experiment, session *run, ow_value *document,
                              ow_error *error) {
    const ow_value *blocks = ow_get(experiment->common, "analyses");
    const job whole = {
        .experiment = experiment, .run = run, .resolved = experiment->common, .error = error};
    for (size_t i = 0; i < ow_count(blocks); i++) {
        const ow_value *block = ow_item(blocks, i);
        const char *label = ow_get_text(block, "label");
        ow_value *results = value_new(&experiment->memory, OW_MAP);
        ow_context context = job_context(&whole, block, label);
        OW_TRY(context_close(
            &context, plugin_of(experiment, block)->analyse(&context, block, document, results)));
        value_attach(ow_edit(document, "analyses"), label, results);
    }
    return OW_OK;
}

static ow_value *start_document(ow_experiment *experiment) {
    ow_value *document = value_new(&experiment->memory, OW_MAP);
    ow_put_integer(document, "format", DOCUMENT_FORMAT);
    ow_put_text(document, "version", ow_version());
    ow_put_copy(document, "spec", experiment->common);
    ow_put_list(document, "cases");
    ow_put_map(document, "analyses");
    return document;
}

static bool has_results(const ow_value *cases) {
    for (size_t i = 0; i < ow_count(cases); i++)
        if (ow_get(ow_item(cases, i), "estimates")) return true;
    return false;
}

/* What was computed is kept and written whatever fails afterwards; the first failure is told. */
static ow_status run_all(ow_experiment *experiment, session *run, ow_error *error) {
    if (run->options.folder) OW_TRY(folder_prepare(run->options.folder, error));
    ow_value *document = start_document(experiment);
    ow_status status = cases_run(experiment, run, ow_edit(document, "cases"), error);
    if (experiment->memory.exhausted) return OUT_OF_MEMORY(error);
    if (!has_results(ow_get(document, "cases"))) return status;

    ow_error later;
    if (status == OW_INTERRUPTED) {
        ow_put_boolean(document, "partial", true);
    } else {
        const ow_status analysed = run_analyses(experiment, run, document, status ? &later : error);
        if (status == OW_OK) status = analysed;
    }
    ow_put_copy(document, "machine", run->machine);
    if (experiment->memory.exhausted) return OUT_OF_MEMORY(error);
    experiment->document = document;

    if (!run->options.folder) return status;
    run->options.observe = NULL;
    run->stopping = false;
    if (outputs_save(experiment, run, &later) == OW_OK) return status;
    *error = later;
    return later.status;
}

ow_status ow_experiment_run(ow_experiment *experiment, const ow_run_options *options,
                            ow_error *error) {
    OW_TRY(ow_experiment_runnable(experiment, error));
    if (experiment->document)
        return FAIL(error, OW_FAILED, NOWHERE, "the experiment has already run");
    const locale_t previous = c_locale_enter();
    session run;
    session_open(&run, options, experiment->source.case_count);
    const ow_status status = run_all(experiment, &run, error);
    session_close(&run);
    c_locale_leave(previous);
    return status;
}

const ow_value *ow_experiment_document(const ow_experiment *experiment) {
    return experiment->document;
}

static bool none_false(const ow_value *results, const char *key) {
    for (size_t i = 0; i < ow_count(results); i++) {
        const ow_value *verdict = ow_get(ow_item(results, i), key);
        if (ow_type_of(verdict) == OW_BOOLEAN && !ow_boolean(verdict)) return false;
    }
    return true;
}

bool ow_experiment_passed(const ow_experiment *experiment) {
    const ow_value *cases = ow_get(experiment->document, "cases");
    for (size_t i = 0; i < ow_count(cases); i++)
        if (!none_false(ow_get(ow_item(cases, i), "estimates"), "converged")) return false;
    return cases && none_false(ow_get(experiment->document, "analyses"), "passed");
}
