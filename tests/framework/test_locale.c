/* Numbers are read and printed alike where the decimal mark is a comma. */
#include "harness.h"

#include <locale.h>
#include <stdlib.h>

#define COMMA_LOCALE "de_DE.ISO-8859-1"

static const char SPEC[] = "network: {type: file, path: bonds.csv, vectors: [[1.5]]}\n"
                           "estimators: [kirchhoff, {type: wdm, precision: 0.25}]\n"
                           "modifiers: [{type: dilute, keep: 1.0}]\n"
                           "sweep: {estimators.kirchhoff.tolerance: [0.001, 1.5e-6]}";

static void prepare(void) {
    const command_result made =
        run_command("mkdir locales && localedef -i de_DE -f ISO-8859-1 locales/" COMMA_LOCALE);
    cr_assert_eq(made.status, 0, "%s", made.err);
    setenv("LOCPATH", text_of("%s/locales", scratch_folder()), 1);
    write_scratch("spec.yaml", SPEC);
    write_scratch("bonds.csv", "from,to,conductance,shift_x\na,b,0.5,0\nb,a,2.25,1\n");
}

/* Leaves out what holds the time that a run took, and cairo's count of its surfaces. */
static void expect_same_files(void) {
    const command_result compared =
        run_command("for folder in plain comma; do\n"
                    "  sed -i /seconds/d $folder/result.json\n"
                    "  sed -i 's/surface[0-9]*//' $folder/*.svg\n"
                    "  rm -f $folder/{checkpoint.bin,report.html,result.csv}\n"
                    "done; test -s comma/n.svg && diff -r plain comma");
    cr_expect_eq(compared.status, 0, "%s", compared.out);
}

static void run_as_command(const char *folder, const char *locale) {
    const command_result result =
        run_command("export LC_ALL=%s && ohmwalk run spec.yaml --threads 2 --out %s &&\n"
                    "ohmwalk draw spec.yaml %s/n.svg && ohmwalk export spec.yaml %s/n.graphml",
                    locale, folder, folder, folder);
    cr_assert_eq(result.status, 0, "%s", result.err);
}

Test(locale, of_the_command) {
    prepare();
    cr_assert_str_eq(run_command("LC_ALL=" COMMA_LOCALE " locale decimal_point").out, ",\n");
    run_as_command("plain", "C");
    run_as_command("comma", COMMA_LOCALE);
    expect_same_files();
}

static void run_as_host(const char *name) {
    ow_experiment *experiment = NULL;
    ow_error error;
    ow_run_options options = OW_RUN_OPTIONS;
    options.threads = 2;
    options.folder = text_of("%s/%s", scratch_folder(), name);
    ow_status status = ow_experiment_load(
        test_registry(), text_of("%s/spec.yaml", scratch_folder()),
        (const char *[]){"estimators.wdm.precision=0.125", NULL}, &experiment, &error);
    if (status == OW_OK) status = ow_experiment_run(experiment, &options, &error);
    static const char *const files[] = {"n.svg", "n.graphml", "n.vtk", "n.tsv"};
    for (size_t index = 0; status == OW_OK && index < sizeof files / sizeof *files; index++)
        status = ow_experiment_write_network(
            experiment, 0, text_of("%s/%s", options.folder, files[index]), NULL, &error);
    cr_assert_eq(status, OW_OK, "%s", error.message);
    char text[80];
    EXPECT_CONTAINS(ow_experiment_case_name(experiment, 0, text, sizeof text), "0.001");
    EXPECT_CONTAINS(read_whole(text_of("%s/result.csv", options.folder)), "\n0.001,");
    ow_experiment_free(experiment);
}

Test(locale, of_a_host_that_has_set_it) {
    prepare();
    run_as_host("plain");
    cr_assert(setlocale(LC_ALL, COMMA_LOCALE));
    run_as_host("comma");
    cr_expect_str_eq(text_of("%.1f", 0.5), "0,5", "the host keeps its locale");
    EXPECT_CONTAINS(refusal_of("network: square\nmodifiers: [{type: dilute, keep: 1.5}]"), "1.5");
    cr_assert(setlocale(LC_ALL, "C"));
    expect_same_files();
}
