#include "runtime/context.h"
#include "runtime/team.h"

#include <string.h>

/* Sums wait to be added in order, so pieces are done in waves to bound their memory. */
enum { WAVE_SIZE = 2048, CACHE_LINE = 64 };

typedef struct wave {
    const ow_context *context;
    const ow_work *work;
    uint64_t first;
    size_t size;
    atomic_size_t next;
    atomic_size_t done;
    double *sums; /* a row for each piece */
    size_t sums_stride;
    char *states; /* one for each member of the team */
    size_t state_stride;
} wave;

static size_t least(size_t a, size_t b) { return a < b ? a : b; }
static size_t whole_lines(size_t bytes) { return (bytes / CACHE_LINE + 1) * CACHE_LINE; }

static size_t thread_count(const ow_context *context) {
    return context->run ? (size_t)context->run->options.threads : 1;
}

static bool may_go_on(const wave *current) {
    const ow_work *work = current->work;
    const double done = (double)(current->first + current->done) / (double)work->piece_count;
    return context_report(current->context,
                          work->progress_from + done * (work->progress_to - work->progress_from));
}

static void take_pieces(void *shared, size_t member) {
    wave *current = shared;
    const ow_work *work = current->work;
    void *state = current->states + member * current->state_stride;
    for (size_t at = current->next++; at < current->size; at = current->next++) {
        double *sums = current->sums + at * current->sums_stride;
        memset(state, 0, work->state_size);
        memset(sums, 0, work->sum_count * sizeof *sums);
        do {
            if (!may_go_on(current)) return;
        } while (!work->advance(work->shared, current->first + at, state, sums));
        current->done++;
    }
}

static ow_status run_waves(wave *current, size_t members, double *totals) {
    const ow_work *work = current->work;
    for (; current->first < work->piece_count; current->first += current->size) {
        current->size = least(WAVE_SIZE, work->piece_count - current->first);
        current->next = 0;
        current->done = 0;
        team_run(least(members, current->size), take_pieces, current);
        if (current->done < current->size) return OW_INTERRUPTED;
        for (size_t at = 0; at < current->size; at++)
            for (size_t sum = 0; sum < work->sum_count; sum++)
                totals[sum] += current->sums[at * current->sums_stride + sum];
    }
    return OW_OK;
}

ow_status ow_work_run(ow_context *context, const ow_work *work, double *totals) {
    const size_t members = least(thread_count(context), work->piece_count);
    wave current = {.context = context,
                    .work = work,
                    .sums_stride = whole_lines(work->sum_count * sizeof(double)) / sizeof(double),
                    .state_stride = whole_lines(work->state_size)};
    OW_NEW(context, current.sums, least(WAVE_SIZE, work->piece_count) * current.sums_stride);
    OW_NEW(context, current.states, members * current.state_stride);
    const ow_status status = run_waves(&current, members, totals);
    ow_release(context, current.states);
    ow_release(context, current.sums);
    return status;
}

typedef struct loop {
    void (*body)(void *shared, size_t chunk);
    void *shared;
    size_t chunk_count;
    atomic_size_t next;
} loop;

static void take_chunks(void *shared, size_t member) {
    (void)member;
    loop *current = shared;
    for (size_t chunk = current->next++; chunk < current->chunk_count; chunk = current->next++)
        current->body(current->shared, chunk);
}

void ow_parallel_for(ow_context *context, size_t chunk_count,
                     void (*body)(void *shared, size_t chunk), void *shared) {
    loop current = {.body = body, .shared = shared, .chunk_count = chunk_count};
    team_run(least(thread_count(context), chunk_count), take_chunks, &current);
}
