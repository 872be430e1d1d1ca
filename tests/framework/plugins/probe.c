/* An estimator that exercises the framework's services, and misbehaves on request. */
#include <ohmwalk/plugin.h>
#include <string.h>
#include <unistd.h>

enum { PIECES = 5000, SLICES = 3 };

/* Terms of very different sizes, whose sum depends on the order of adding. */
static bool advance(const void *shared, uint64_t piece, void *state, double *sums) {
    int32_t *slices = state;
    if (++*slices < SLICES) return false;
    ow_stream stream = ow_stream_open(*(const ow_seed *)shared, piece);
    sums[0] = 1 / (ow_random_uniform(&stream) - 0.5);
    sums[1] = *slices;
    return true;
}

/* Like a library call that never asks whether to stop. Says so in the file "hanging". */
static void hang(void) {
    FILE *sign = fopen("hanging", "we");
    if (sign) fclose(sign);
    for (;;)
        pause();
}

static ow_status estimate(ow_context *context, const ow_value *parameters,
                          const ow_network *network, ow_value *results) {
    (void)network;
    const char *act = ow_get_text(parameters, "act");
    if (strcmp(act, "fail") == 0) return OW_FAIL(context, "failed on request");
    if (strcmp(act, "fail-silently") == 0) return OW_FAILED;
    if (strcmp(act, "exhaust") == 0 && !ow_allocate(context, SIZE_MAX / 2, 4)) return OW_NO_MEMORY;
    if (strcmp(act, "hang") == 0) hang();
    if (strcmp(act, "doubt") == 0) ow_unconverged(results, "doubted on request");

    const ow_seed seed = ow_seed_of(context);
    double totals[2] = {0};
    const ow_work work = {PIECES, 2, sizeof(int32_t), &seed, advance, 0, 1};
    OW_TRY(ow_work_run(context, &work, totals));
    ow_put_real(results, "sum", totals[0]);
    ow_put_integer(results, "moves", (int64_t)totals[1]);
    ow_stream stream = ow_stream_open(seed, PIECES);
    ow_put_quantity(results, "draw", (ow_quantity){ow_random_uniform(&stream), 0});
    return OW_OK;
}

OW_PLUGIN(.kind = OW_ESTIMATOR, .name = "probe", .summary = "exercises the framework",
          .estimate = estimate,
          .parameters = OW_PARTS(
              {.name = "act",
               .form = OW_CHOICE,
               .fallback = "work",
               .choices = OW_CHOICES("work", "doubt", "fail", "fail-silently", "exhaust", "hang")},
              {.name = "flag", .form = OW_FLAG}, {.name = "file", .form = OW_PATH}));
