/* A whole run: the cases, then the analyses, then the files. */
#include "base/c_locale.h"
#include "experiment/folder.h"
#include "runtime/herald.h"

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

/* A run's first failure is the one that is told. */
typedef struct outcome {
    ow_status status;
    ow_error *error;
    ow_error later;
} outcome;

static ow_error *error_for(outcome *so_far) {
    return so_far->status == OW_OK ? so_far->error : &so_far->later;
}

static void note(outcome *so_far, ow_status status) {
    if (so_far->status == OW_OK) so_far->status = status;
}

static void run_cases(ow_experiment *experiment, session *run, const output_folder *folder,
                      const identity *owner, outcome *so_far) {
    herald messenger = {.run = run, .checkpoint_path = folder->checkpoint_path, .owner = owner};
    run->herald = &messenger;
    note(so_far, herald_start(&messenger, so_far->error));
    if (so_far->status == OW_OK) note(so_far, schedule_run(experiment, run, so_far->error));
    note(so_far, herald_finish(&messenger, error_for(so_far)));
    run->herald = NULL;
    if (ledger_is_broken(&run->book)) note(so_far, OUT_OF_MEMORY(error_for(so_far)));
}

/* The checkpoint comes before the results, since it says whose they are. */
static void save_all(ow_experiment *experiment, session *run, const output_folder *folder,
                     const identity *owner, outcome *so_far) {
    const bool is_complete = !ow_get(experiment->document, "partial");
    ow_error trouble;
    run->options.observe = NULL;
    run->stopping = false;
    ow_status status =
        checkpoint_save(folder->checkpoint_path, owner, is_complete, &run->book, &trouble);
    if (status == OW_OK) status = outputs_save(experiment, run, &trouble);
    if (status == OW_OK) return;
    so_far->status = status; /* worse than anything before it */
    *so_far->error = trouble;
}

/* Whatever has been computed is shown, whatever has failed. */
static void write_document(ow_experiment *experiment, session *run, outcome *so_far) {
    const bool is_partial = run->book.finished_count < run->book.ticket_count;
    if (is_partial) note(so_far, FAIL(error_for(so_far), OW_INTERRUPTED, NOWHERE, "interrupted"));
    ow_value *document = start_document(experiment);
    note(so_far,
         cases_collect(experiment, &run->book, ow_edit(document, "cases"), error_for(so_far)));
    if (is_partial)
        ow_put_boolean(document, "partial", true);
    else if (has_results(ow_get(document, "cases")))
        note(so_far, run_analyses(experiment, run, document, error_for(so_far)));
    else
        return;
    ow_put_copy(document, "machine", run->machine);
    if (experiment->memory.exhausted)
        note(so_far, OUT_OF_MEMORY(error_for(so_far)));
    else
        experiment->document = document;
}

static ow_status prepare(ow_experiment *experiment, session *run, output_folder *folder,
                         identity *owner, ow_error *error) {
    const ow_run_options *options = &run->options;
    OW_TRY(ow_experiment_runnable(experiment, error));
    if (experiment->document)
        return FAIL(error, OW_FAILED, NOWHERE, "the experiment has already run");
    if (options->resume && (options->overwrite || !options->folder))
        return REFUSE(error, NOWHERE,
                      "--resume needs --out with the folder of the run, and no --overwrite");
    if (!ledger_open(&run->book, experiment->ticket_count, options->cluster != NULL))
        return OUT_OF_MEMORY(error);
    if (options->folder || options->cluster) OW_TRY(identity_find(experiment, owner, error));
    if (!options->folder || (options->cluster && options->cluster->rank > 0)) return OW_OK;
    return folder_claim(experiment, run, owner, folder, error);
}

static ow_status run_all(ow_experiment *experiment, session *run, output_folder *folder,
                         ow_error *error) {
    ow_cluster *cluster = run->options.cluster;
    identity owner = {0};
    const ow_status prepared = prepare(experiment, run, folder, &owner, error);
    OW_TRY(
        cluster_agree(cluster, prepared, prepared == OW_OK ? identity_digest(&owner) : 0, error));

    outcome so_far = {.error = error};
    run_cases(experiment, run, folder, &owner, &so_far);
    if (cluster && cluster->rank > 0) return so_far.status;
    write_document(experiment, run, &so_far);
    if (folder->checkpoint_path && experiment->document)
        save_all(experiment, run, folder, &owner, &so_far);
    return so_far.status;
}

ow_status ow_experiment_run(ow_experiment *experiment, const ow_run_options *options,
                            ow_error *error) {
    const locale_t previous = c_locale_enter();
    session run;
    output_folder folder = {0};
    session_open(&run, options, experiment->source.case_count);
    const ow_status status = run_all(experiment, &run, &folder, error);
    folder_release(&folder);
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
