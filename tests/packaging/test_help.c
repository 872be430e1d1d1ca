/* The man page and the completion, against the command's help. */
#include "harness.h"
#include <string.h>

/* What is offered for the last of `words`, which are split as bash splits them; one a line. */
static const char *offers(const char *words) {
    const command_result result =
        run_command("source \"$SOURCE/packaging/completion.bash\"; COMP_WORDS=(ohmwalk %s);"
                    "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _ohmwalk ohmwalk \"${COMP_WORDS[-1]}\";"
                    "printf '%%s\\n' \"${COMPREPLY[@]}\" | LC_ALL=C sort",
                    words);
    cr_expect_str_empty(result.err);
    return result.out;
}

/* The first words of the help's entries that match a pattern. */
static const char *in_help(const char *command, const char *pattern) {
    const char *found =
        run_command("ohmwalk %s --help | grep -oP '^  \\K%s' | LC_ALL=C sort", command, pattern)
            .out;
    cr_assert_str_not_empty(found);
    return found;
}

Test(manual, has_an_entry_for_every_command_option_and_variable) {
    const command_result page = run_command("groff -man -ww -Tascii -P-cbou \"$BUILD/ohmwalk.1\"");
    cr_assert_eq(page.status, 0);
    cr_expect_str_empty(page.err);
    for (const char *term = in_help("", "\\S+"); *term; term = strchr(term, '\n') + 1) {
        const char *entry = text_of("\n       %.*s", (int)strcspn(term, "\n"), term);
        EXPECT_CONTAINS(page.out, entry);
    }
    EXPECT_CONTAINS(page.out, "--set PATH=VALUE\n");
    EXPECT_CONTAINS(page.out, "Options: --set, --out, --json");
}

Test(completion, offers_every_command_and_its_options) {
    const char *commands = in_help("", "[a-z]\\S*");
    cr_expect_str_eq(offers("''"), commands);
    cr_expect_str_eq(offers("--"), in_help("", "--\\S+"));
    for (; *commands; commands = strchr(commands, '\n') + 1) {
        const char *command = text_of("%.*s", (int)strcspn(commands, "\n"), commands);
        cr_expect_str_eq(offers(text_of("%s --", command)), in_help(command, "--\\S+"));
    }
}

Test(completion, offers_what_each_place_takes) {
    run_command("mkdir folder && touch 'first one.yaml' figure.svg");
    const char *const rows[][2] = {
        {"describe kirch", "kirchhoff\n"},
        {"list est", "estimator\n"},
        {"new ''", "analysis\nboundary\nestimator\nmodifier\nnetwork\noutput\n"},
        {"new network s", "\n"},
        {"run f", "first one.yaml\nfolder\n"},
        {"--threads 2 run --json fi", "first one.yaml\n"},
        {"run --set network.level = 3 fi", "first one.yaml\n"},
        {"run --set network.level = f", "\n"},
        {"run a.yaml --out f", "folder\n"},
        {"run a.yaml --out = f", "folder\n"},
        {"run a.yaml f", "\n"},
        {"draw a.yaml fig", "figure.svg\n"},
    };
    for (size_t index = 0; index < sizeof rows / sizeof *rows; index++) {
        const char *found = offers(rows[index][0]);
        cr_expect_str_eq(found, rows[index][1], "%s: %s", rows[index][0], found);
    }
}
