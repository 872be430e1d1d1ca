/* The scripts run on a copy of themselves, in a project of one tiny command, with stand-ins for
 * the package tools. Nothing is ever installed. */
#include "harness.h"
#include <string.h>

#define MOCKED "PATH=\"$PWD/mock:$PATH\" "
#define RUN MOCKED "'a project/scripts/run'"

static void mock(const char *name, const char *body) {
    write_scratch(text_of("mock/%s", name), text_of("#!/bin/sh\n%s\n", body));
    cr_assert_eq(run_command("chmod +x mock/%s", name).status, 0);
}

static void set_up(void) {
    cr_assert_eq(run_command("mkdir mock 'a project' && cp -r \"$SOURCE/scripts\" 'a project' &&"
                             " touch log")
                     .status,
                 0);
    write_scratch("a project/scripts/packages.txt",
                  "# a comment\n[build]\npresent\nprovided\nabsent # why\nremoved\n\n"
                  "[test]\nfor-tests\n[browser] # why\npresent\n[lint]\nfor-lint\n");
    write_scratch("a project/ohmwalk", "#!/bin/sh\nprintf '%s|' \"$@\"; cat \"$2\"; exit 3\n");
    write_scratch(
        "a project/CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.20)\nproject(tiny NONE)\n"
        "file(COPY ohmwalk DESTINATION bin FILE_PERMISSIONS OWNER_READ OWNER_EXECUTE)\n"
        "add_custom_target(ohmwalk-command COMMAND echo chatter)\n"
        "add_custom_target(plugins COMMAND test ! -e broken)\n"
        "if(BUILD_TESTING)\n  enable_testing()\n  add_test(one test ! -e red)\nendif()\n");
    write_scratch("my spec", "content");
    mock("dpkg-query", "echo 'installed present,provided (= 1)'; echo 'config-files removed,'");
    mock("apt-get", "echo chatter; echo \"$DEBIAN_FRONTEND apt-get $*\" >>log");
    mock("sudo", "echo \"sudo $1\" >>log; shift; exec \"$@\"");
    mock("id", "echo 0");
}

TestSuite(scripts, .init = set_up);

Test(scripts, run_installs_what_is_missing_and_hands_over) {
    const command_result result = run_command(RUN " 'my spec' --json");
    cr_expect_eq(result.status, 3);
    cr_expect_str_eq(result.out, "run|my spec|--json|content");
    EXPECT_CONTAINS(result.err, "installing absent removed\n");
    const char *log = run_command("cat log").out;
    EXPECT_CONTAINS(log, "noninteractive apt-get");
    EXPECT_CONTAINS(log, "install --no-install-recommends absent removed\n");
    cr_expect_null(strstr(log, "sudo"));
}

Test(scripts, the_chatter_of_apt_and_the_build_goes_to_the_log) {
    cr_expect_null(strstr(run_command(RUN " 'my spec'").err, "chatter"));
    const char *log = run_command("cat 'a project/build/log'").out;
    EXPECT_CONTAINS(log, "absent removed\nchatter\n");
    EXPECT_CONTAINS(strstr(log, "== cmake --build"), "chatter\n");
}

Test(scripts, a_failure_shows_what_the_command_said) {
    mock("apt-get", "echo 'pmstatus:absent:20:Unpacking'; echo 'E: no space left' >&2; exit 100");
    const command_result result = run_command(RUN " 'my spec'");
    cr_expect_eq(result.status, 1);
    EXPECT_CONTAINS(result.err, "E: no space left\n");
    EXPECT_CONTAINS(result.err, "a project/build/log\n");
    cr_expect_null(strstr(result.err, "pmstatus"));
}

/* Each count arrives a second after the last, by a clock of the test's own. */
Test(scripts, long_steps_show_their_progress_by_quarters) {
    write_scratch("counts",
                  "[1/8] a\n[2/8] b\nwords\n[3/8] c\n[ 55%] d\npmstatus:e:amd64:75.5:f\n");
    const command_result result =
        run_command("bash -c 'source \"a project/scripts/lib/common.sh\"; unset SECONDS; SECONDS=0;"
                    " read() { ((++SECONDS)); builtin read \"$@\"; }; show_progress toil <counts'");
    cr_expect_str_eq(result.out, "words\n");
    cr_expect_str_eq(result.err, "ohmwalk: toil: 25 %\nohmwalk: toil: 55 %\nohmwalk: toil: 80 %\n");
}

Test(scripts, run_is_silent_when_all_is_there) {
    mock("dpkg-query", "echo 'installed present,provided, absent, removed'");
    run_command(RUN " 'my spec'");
    cr_expect_str_empty(run_command(RUN " 'my spec'").err);
    cr_expect_str_empty(run_command("cat log").out);
}

Test(scripts, an_ordinary_user_goes_through_sudo) {
    mock("id", "echo 1000");
    cr_expect_eq(run_command(RUN " 'my spec' </dev/null").status, 3);
    EXPECT_CONTAINS(run_command("cat log").out, "sudo -n\n");

    mock("sudo", "exit 1");
    const command_result refused = run_command(RUN " 'my spec' </dev/null");
    cr_expect_eq(refused.status, 1);
    EXPECT_CONTAINS(refused.err, "as root, run: apt-get install absent removed");
}

Test(scripts, a_system_without_apt_gets_the_list) {
    const command_result result = run_command("bash -c 'source \"a project/scripts/lib/common.sh\";"
                                              " have() { false; }; install_packages build test'");
    cr_expect_str_empty(result.out);
    EXPECT_CONTAINS(result.err, "    removed\n    for-tests\n");
    cr_expect_null(strstr(result.err, "for-lint"));
}

Test(scripts, a_group_that_the_list_lacks_is_an_error) {
    const command_result result = run_command(
        MOCKED "bash -c 'source \"a project/scripts/lib/common.sh\"; install_packages build tset'");
    cr_expect_eq(result.status, 1);
    EXPECT_CONTAINS(result.err, "scripts/packages.txt has no group [tset]\n");
    cr_expect_str_empty(run_command("cat log").out);
}

Test(scripts, a_failed_build_never_runs_the_old_command) {
    run_command(RUN " 'my spec'; touch 'a project/build/broken'");
    const command_result result = run_command(RUN " 'my spec'");
    cr_expect_eq(result.status, 1);
    cr_expect_str_empty(result.out);
    EXPECT_CONTAINS(result.err, "the build failed");
}

Test(scripts, a_moved_checkout_is_configured_again) {
    run_command(RUN " 'my spec'; mv 'a project' moved");
    cr_expect_eq(run_command(MOCKED "moved/scripts/run 'my spec'").status, 3);
}

Test(scripts, test_follows_run_and_passes_on_the_verdict) {
    run_command(RUN " 'my spec'");
    const command_result result = run_command(MOCKED "'a project/scripts/test'");
    cr_expect_eq(result.status, 0, "%s", result.err);
    EXPECT_CONTAINS(result.out, "100% tests passed");
    EXPECT_CONTAINS(result.err, "installing absent removed for-tests\n");
    cr_expect_neq(
        run_command("touch 'a project/build/red'; " MOCKED "'a project/scripts/test'").status, 0);
}
