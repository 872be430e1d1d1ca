/* ohmwalk look, on the files of graphs. */
#include <harness.h>

/* The output runs as it is, from another folder. */
static command_result look_and_run(const char *content) {
    write_scratch("my: file's #1.txt", content);
    const command_result result = run_command(
        "mkdir -p other; ohmwalk look my* >other/spec.yaml && cat other/spec.yaml && cd other && "
        "ohmwalk run spec.yaml");
    cr_expect_eq(result.status, 0, "%s\n%s", content, result.err);
    return result;
}

Test(look, states_the_facts_and_a_spec) {
    const command_result result = look_and_run("from,to,R,kind\nx,y,1,a\nin,m,2,a\nm,out,3.25,b\n");
    const char *const parts[] = {"# format: table\n",
                                 "name: R, use: resistance",
                                 "name: kind, use: none",
                                 "# nodes: 5\n",
                                 "# bonds: 3\n",
                                 "# components: 2\n",
                                 "least: 1, greatest: 3.25",
                                 "terminals: [in, out]",
                                 "5.25"};
    for (size_t index = 0; index < sizeof parts / sizeof *parts; index++)
        EXPECT_CONTAINS(result.out, parts[index]);
    cr_expect_str_empty(result.err);
    const char *json = run_command("ohmwalk look my* --json").out;
    EXPECT_CONTAINS(json, "\"components\": 2");
    EXPECT_CONTAINS(json, "\"boundary\": \"open\"");
}

Test(look, quotes_what_yaml_would_misread) {
    EXPECT_CONTAINS(look_and_run("null;(0, 1);8\n(0, 1);\"a \"\"b\"\": \\\u2028c\";4\n").out,
                    "0.375");
}

Test(look, completes_the_spec_and_says_what_it_guessed) {
    EXPECT_CONTAINS(look_and_run("from,to,radius\na,b,2\n").err, "in place of 'values: unit'");
    EXPECT_CONTAINS(look_and_run("von,nach,k\na,b,2\n").out, "header: true");
    EXPECT_CONTAINS(look_and_run("i,j,a (S),b (S)\n0,1,2,3\n").out, "{conductance: \"a (S)\"}");
    const command_result cell = look_and_run("from,to,g,shift_x\na,a,2,1\n");
    EXPECT_CONTAINS(cell.out, "boundary: periodic");
    EXPECT_CONTAINS(cell.err, "the true cell vectors");
}

Test(look, a_resistance_outweighs_any_number_of_vague_names) {
    const command_result result = look_and_run("from,to,resistance,weight,value\na,b,1.75,5,7\n");
    EXPECT_CONTAINS(result.out, "resistance   1.75\n");
    cr_expect_str_empty(result.err);
}

Test(look, reads_an_exported_network) {
    const command_result result =
        run_command("ohmwalk export $SOURCE/specs/cell.yaml g.graphml --quiet && gzip g.graphml && "
                    "ohmwalk look g.graphml.gz >spec.yaml && ohmwalk run spec.yaml --strict");
    cr_expect_eq(result.status, 0, "%s", result.err);
    EXPECT_CONTAINS(result.out, "sigma");
}

Test(look, refuses_what_it_cannot_read) {
    const char *const cases[][2] = {
        {"true", "f: cannot read it"},
        {"printf '\\377\\330\\377\\340' >f", "a JPEG"},
        {"printf 'id,x,y\\na,0,1\\n' >f", "a table of nodes"},
        {"printf 'a b 1\\nb c -1\\n' >f", "f:2: the conductance is negative"}};
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        const command_result result = run_command("%s; ohmwalk look f", cases[index][0]);
        cr_expect_eq(result.status, 2);
        EXPECT_CONTAINS(result.err, cases[index][1]);
    }
}
