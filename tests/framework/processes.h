/* Shell for the tests that stop and spread real runs. They wait for events, never for a time. */
#ifndef OHMWALK_TESTS_PROCESSES_H
#define OHMWALK_TESTS_PROCESSES_H

#include <harness.h>

/* results FILE: the document, less what may differ between runs.
 * await COMMAND...: returns once it succeeds.
 * logged N: whether the marathon has done N slices. */
#define SHELL_TOOLS                                                                                \
    "results() { sed '/\"machine\"/,$d' \"$1\" | grep -v '\"seconds\"'; }\n"                       \
    "await() { until \"$@\"; do sleep 0.005; done; }\n"                                            \
    "logged() { [ -f log ] && [ \"$(wc -l <log)\" -ge \"$1\" ]; }\n"                               \
    "same() { diff <(results \"$1\") <(results \"$2\") >&2; }\n"

#define MARATHON "network: square\nestimators: [kirchhoff, marathon]\n"
enum { SLICES_PER_CASE = 2 * 7 * 20 };

/* Runs a script after writing spec.yaml, and plain.json from a run that nothing disturbs. */
static inline command_result after_plain_run(const char *spec, const char *script) {
    use_test_plugins("framework");
    write_scratch("spec.yaml", spec);
    return run_command(SHELL_TOOLS "ohmwalk run spec.yaml --json >plain.json || exit 99\n%s",
                       script);
}

#define EXPECT_STATUS(run, expected)                                                               \
    cr_expect((run).status == (expected), "status %d: %s%s", (run).status, (run).out, (run).err)

#endif
