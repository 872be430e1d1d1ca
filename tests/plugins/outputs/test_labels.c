/* An estimator's label reaches every output, and is text in each. */
#include "harness.h"

#include <string.h>

Test(labels, stay_text_in_pages_sheets_and_file_names) {
    write_scratch("spec.yaml", "network: square\nsweep: {network.size: [1, 2]}\nestimators:\n"
                               "- {type: wdm, precision: 0.1, label: '=../<script>&'}\n");
    const command_result run = run_command("ohmwalk run spec.yaml --out deep/out");
    cr_assert_eq(run.status, 0, "%s", run.err);
    const char *page = read_whole(text_of("%s/deep/out/report.html", scratch_folder()));
    EXPECT_CONTAINS(page, "&#60;script&#62;");
    cr_expect_null(strstr(page, "<script"));
    EXPECT_CONTAINS(run_command("head -1 deep/out/result.csv").out, "'=../<script>&");
    cr_expect_str_empty(run_command("grep -E '(^|,)\"?=' deep/out/result.csv").out);
    cr_expect_str_eq(run_command("ls -A deep").out, "out\n");
    cr_expect_str_empty(run_command("ls deep/out | grep '[^a-z0-9.-]'").out);
    const command_result drawings =
        run_command("python3 -c 'import sys, xml.etree.ElementTree as tree\n"
                    "for path in sys.argv[1:]: tree.parse(path)' deep/out/*.svg");
    cr_expect_eq(drawings.status, 0, "%s", drawings.err);
}
