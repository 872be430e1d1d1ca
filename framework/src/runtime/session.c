#include "runtime/session.h"

#include "value/value.h"

#include <omp.h>
#include <string.h>
#include <time.h>

static const double REPORT_INTERVAL = 0.1;

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void session_open(session *run, const ow_run_options *options, size_t case_count) {
    *run = (session){.case_count = case_count, .lock = PTHREAD_MUTEX_INITIALIZER};
    if (options)
        memcpy(&run->options, options,
               options->struct_size < sizeof *options ? options->struct_size : sizeof *options);
    if (run->options.threads <= 0) run->options.threads = omp_get_max_threads();
    run->machine = value_new(&run->memory, OW_MAP);
    ow_put_integer(run->machine, "threads", run->options.threads);
}

void session_close(session *run) {
    pool_clear(&run->memory);
    pthread_mutex_destroy(&run->lock);
}

bool session_report(session *run, ow_progress_report report) {
    if (run->options.observe && pthread_mutex_trylock(&run->lock) == 0) {
        const double now = seconds_now();
        if (now - run->last_report >= REPORT_INTERVAL) {
            run->last_report = now;
            report.cases_done = run->cases_done;
            report.case_count = run->case_count;
            if (!run->options.observe(run->options.observer, &report)) run->stopping = true;
        }
        pthread_mutex_unlock(&run->lock);
    }
    return !run->stopping;
}
