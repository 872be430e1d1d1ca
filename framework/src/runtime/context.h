#ifndef OHMWALK_RUNTIME_CONTEXT_H
#define OHMWALK_RUNTIME_CONTEXT_H

#include "base/error.h"
#include "runtime/session.h"

struct ow_context {
    session *run; /* NULL while a spec is being checked */
    ow_error *error;
    const ow_value *block; /* of the plugin being called, blamed when nothing else is */
    const char *stage;
    size_t case_index;
    ow_seed seed;
    double started;
    pool scratch;

    ow_experiment *experiment; /* only while an output writes the document */
    const char *folder;        /* the same, and only when it writes into one */
};

/* A context for one call on behalf of `block`, which may be NULL. */
ow_context context_open(session *run, const ow_value *block, ow_error *error);

/* Frees the scratch memory. Returns `status`, or a failure that the call did not notice, and
 * makes sure that a failure has its message. */
ow_status context_close(ow_context *context, ow_status status);

/* ow_progress for any thread: false once the run should stop. */
bool context_report(const ow_context *context, double fraction);

/* The seed of a stage, which is named by its role and its label or position. */
ow_seed seed_for(int64_t seed, size_t case_index, size_t sample, const char *stage);

#endif
