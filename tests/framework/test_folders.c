/* An output folder that cannot be written is refused before any work is done. */
#include "harness.h"

#include <unistd.h>

static command_result run_into(const char *preparation, const char *folder) {
    use_test_plugins("framework");
    write_scratch("spec.yaml", "network: square\nestimators: [{type: marathon, slices: 1}]");
    return run_command("%s && MARATHON_LOG=work ohmwalk run spec.yaml --overwrite --out %s",
                       preparation, folder);
}

static void expect_refused(const char *preparation, const char *folder, const char *cause) {
    const command_result result = run_into(preparation, folder);
    cr_expect_eq(result.status, 2);
    EXPECT_CONTAINS(result.err, cause);
    cr_expect_neq(run_command("test -e work").status, 0, "work was done for %s", folder);
}

Test(folders, that_cannot_be_written_are_refused_first) {
    expect_refused("touch file", "file", "it is not a folder");
    expect_refused("true", "file/below", "cannot make the output folder");
    expect_refused("ln -s loop loop", "loop", "output folder");
    expect_refused("mkdir -p a/.lock", "a", "cannot write in the output folder");
    expect_refused("mkdir -p b/result.json", "b", "cannot replace");
    expect_refused("mkdir -p c/checkpoint.bin", "c", "cannot replace");
    if (geteuid() != 0) expect_refused("mkdir -m 555 d", "d", "Permission denied");
}

Test(folders, with_no_room_are_refused_first) {
    /* The cap is on files, so the message goes through a pipe. Asking clang's OpenMP for the
     * number of threads would have it make a file too. */
    const command_result result = run_into("set -o pipefail; ohmwalk() { (ulimit -f 0; command "
                                           "ohmwalk \"$@\" --threads 1) 2>&1 | cat; }",
                                           "full");
    cr_expect_eq(result.status, 2);
    EXPECT_CONTAINS(result.out, "cannot write in the output folder");
    cr_expect_neq(run_command("test -e work").status, 0);
}

Test(folders, that_can_be_written_see_work) {
    cr_expect_eq(run_into("true", "new/below").status, 0);
    cr_expect_eq(run_command("test -s work").status, 0);
}
