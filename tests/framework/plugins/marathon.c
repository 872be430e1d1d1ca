/* An estimator that takes its time, in two rounds of work, for stopping it part-way. */
#include <ohmwalk/plugin.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PIECES = 7, ROUNDS = 2 };

typedef struct course {
    ow_seed seed;
    int64_t slices;
    int32_t round;
} course;

typedef struct runner {
    uint64_t slice;
    double distance;
} runner;

/* With MARATHON_LOG set, each slice adds a line to that file: its rank, or 0. It also
 * pauses, unless MARATHON_HURRIES is set. */
static void log_slice(void) {
    const char *path = getenv("MARATHON_LOG");
    const char *rank = getenv("OMPI_COMM_WORLD_RANK");
    FILE *log = path ? fopen(path, "ae") : NULL;
    if (!log) return;
    fprintf(log, "%s\n", rank ? rank : "0");
    fclose(log);
    if (!getenv("MARATHON_HURRIES")) nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
}

static bool advance(const void *shared, uint64_t piece, void *state, double *sums) {
    const course *track = shared;
    runner *one = state;
    ow_stream stream = ow_stream_open(track->seed, piece * ROUNDS + (uint64_t)track->round);
    stream.position = one->slice++;
    one->distance = 0.9 * one->distance + 1 / (ow_random_uniform(&stream) - 0.5);
    sums[0] += one->distance;
    log_slice();
    return one->slice >= (uint64_t)track->slices;
}

static ow_status estimate(ow_context *context, const ow_value *parameters,
                          const ow_network *network, ow_value *results) {
    (void)network;
    const char *rank = getenv("OMPI_COMM_WORLD_RANK");
    double total = 0;
    for (int32_t round = 0; round < ROUNDS; round++) {
        const char *fails_on = ow_get_text(parameters, "fails_on_rank");
        if (rank && fails_on && strcmp(rank, fails_on) == 0)
            return OW_FAIL(context, "this rank was told to fail");
        const course track = {ow_seed_of(context), ow_get_integer(parameters, "slices"), round};
        const ow_work work = {PIECES, 1, sizeof(runner), &track, advance, 0, 1};
        OW_TRY(ow_work_run(context, &work, &total));
    }
    ow_put_quantity(results, "distance", (ow_quantity){total, 0});
    return OW_OK;
}

OW_PLUGIN(.kind = OW_ESTIMATOR, .name = "marathon", .summary = "takes its time",
          .estimate = estimate,
          .parameters = OW_PARTS({.name = "slices", .form = OW_WHOLE, .fallback = "20"},
                                 {.name = "fails_on_rank", .form = OW_NAME},
                                 {.name = "file", .form = OW_PATH}));
