/* What all the calls of one run share: its threads, its observer and the request to stop. */
#ifndef OHMWALK_SESSION_H
#define OHMWALK_SESSION_H

#include "base/pool.h"

#include <ohmwalk/experiment.h>
#include <pthread.h>
#include <stdatomic.h>

typedef struct session {
    ow_run_options options; /* with `threads` settled */
    size_t case_count;
    atomic_size_t cases_done;
    atomic_bool stopping;

    pthread_mutex_t lock; /* guards what follows */
    double last_report;
    pool memory;
    ow_value *machine;
} session;

/* `options` may be NULL, or shorter than today's struct. */
void session_open(session *run, const ow_run_options *options, size_t case_count);
void session_close(session *run);

/* Tells the observer, if it is time to. False once the run should stop. Safe on any thread. */
bool session_report(session *run, ow_progress_report report);

/* A monotonic clock. */
double seconds_now(void);

#endif
