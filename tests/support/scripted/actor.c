/* An estimator that gives the results, or meets the fate, that its parameters say. */
#include <ohmwalk/plugin.h>
#include <string.h>
#include <time.h>

static const ow_parameter parameters[] = {
    {.name = "gives", .form = OW_ANYTHING, .fallback = "{}", .help = "the results"},
    {.name = "fate",
     .form = OW_CHOICE,
     .choices = OW_CHOICES("finish", "doubt", "fail", "linger"),
     .fallback = "finish",
     .help = "how the estimate ends"},
    {.name = "props",
     .form = OW_LIST_OF,
     .parts =
         OW_PARTS({.form = OW_RECORD,
                   .parts = OW_PARTS({.name = "weight", .form = OW_NUMBER, .required = true})}),
     .help = "a nested parameter"},
    {0}};

/* Goes on for a minute unless it is interrupted. The file tells a test that it is under way. */
static ow_status linger(ow_context *context) {
    enum { STEPS = 6000, STEPS_BEFORE_SIGN = 60 };
    for (int step = 1; step <= STEPS; step++) {
        OW_TRY(ow_progress(context, (double)step / STEPS));
        nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
        FILE *sign = step == STEPS_BEFORE_SIGN ? fopen("lingering", "w") : NULL;
        if (sign) fclose(sign);
    }
    return OW_OK;
}

static ow_status estimate(ow_context *context, const ow_value *given, const ow_network *network,
                          ow_value *results) {
    (void)network;
    const ow_value *gives = ow_get(given, "gives");
    for (size_t index = 0; index < ow_count(gives); index++)
        ow_put_copy(results, ow_key(gives, index), ow_item(gives, index));

    const char *fate = ow_get_text(given, "fate");
    if (strcmp(fate, "doubt") == 0) ow_unconverged(results, "it ran out of patience");
    if (strcmp(fate, "fail") == 0) return OW_FAIL(context, "it broke a leg");
    return strcmp(fate, "linger") == 0 ? linger(context) : OW_OK;
}

OW_PLUGIN(.kind = OW_ESTIMATOR, .name = "actor", .summary = "Does as it is told",
          .parameters = parameters, .estimate = estimate);
